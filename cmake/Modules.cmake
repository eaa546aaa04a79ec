# Strict warnings, for the project's source alone.
function(jointlife_strict target)
    target_compile_options(${target} PRIVATE
        -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Wold-style-cast -Wnon-virtual-dtor
        -Woverloaded-virtual -Wdouble-promotion -Wimplicit-fallthrough -Wformat=2
        # Designated initializers leave members at their defaults on purpose.
        -Wno-missing-field-initializers -Wno-sign-conversion
        # GCC 12 reports overlaps in "text" + std::string that cannot happen (its bug 105329).
        $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>
        $<$<BOOL:${JOINTLIFE_WERROR}>:-Werror>)
    jointlife_lint(${target})
endfunction()

# Makes the library jointlife_<name> from the files in a folder, included as "jointlife/<name>/...".
# Each module has an include root of its own, so a header of a module that is not in USES is not
# found: the direction of dependencies is checked by the compiler.
function(jointlife_module name folder)
    cmake_parse_arguments(PARSE_ARGV 2 arg "" "" "USES;PRIVATE")
    get_filename_component(folder ${folder} ABSOLUTE)
    file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
    list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
    set(root ${PROJECT_BINARY_DIR}/include/${name})
    file(MAKE_DIRECTORY ${root}/jointlife)
    file(CREATE_LINK ${folder} ${root}/jointlife/${name} SYMBOLIC)

    add_library(jointlife_${name} STATIC ${sources})
    target_compile_features(jointlife_${name} PUBLIC cxx_std_20)
    target_include_directories(jointlife_${name} PUBLIC $<BUILD_INTERFACE:${root}>
        $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
    target_link_libraries(jointlife_${name} PUBLIC ${arg_USES} PRIVATE ${arg_PRIVATE})
    jointlife_strict(jointlife_${name})
endfunction()

# Writes <output>, a list of {"name", R"(text)"} initializers, one for each file.
function(jointlife_embed output)
    set(entries "")
    foreach(path IN LISTS ARGN)
        get_filename_component(name ${path} NAME_WE)
        file(READ ${path} text)
        string(APPEND entries "{\"${name}\", R\"embedded(${text})embedded\"},\n")
        set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${path})
    endforeach()
    file(CONFIGURE OUTPUT ${output} CONTENT "@entries@" @ONLY)
endfunction()
