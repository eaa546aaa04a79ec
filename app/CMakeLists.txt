jointlife_module(app . GLUE USES jointlife_widgets PRIVATE Qt6::Concurrent WITHOUT cli/)
set_target_properties(jointlife_app PROPERTIES AUTOMOC ON)

file(GLOB_RECURSE manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*)
qt_add_resources(jointlife_app manual PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${manual})

file(GLOB templates CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/report/*)
qt_add_resources(jointlife_app report PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${templates})

add_executable(jointlife main.cpp)
target_link_libraries(jointlife PRIVATE jointlife_app)
jointlife_strict(jointlife)
