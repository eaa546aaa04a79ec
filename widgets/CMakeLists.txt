find_package(QCustomPlotQt6 REQUIRED)

jointlife_module(widgets . USES jointlife_core Qt6::Widgets
    PRIVATE QCustomPlotQt6::QCustomPlotQt6 Qt6::PrintSupport Qt6::Svg)
set_target_properties(jointlife_widgets PROPERTIES AUTOMOC ON)

set(resources ${PROJECT_SOURCE_DIR}/resources)
file(GLOB icons CONFIGURE_DEPENDS ${resources}/icons/*.svg)
qt_add_resources(jointlife_widgets look PREFIX / BASE ${resources} FILES ${icons} ${resources}/style.qss)
