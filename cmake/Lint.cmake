# The target "tidy" runs clang-tidy on every file that was compiled since it last passed.
find_program(CLANG_TIDY NAMES clang-tidy-19)
if(CLANG_TIDY AND PROJECT_IS_TOP_LEVEL)
    add_custom_target(tidy)
endif()

function(jointlife_lint target)
    if(NOT CLANG_TIDY OR NOT PROJECT_IS_TOP_LEVEL)
        return()
    endif()
    get_target_property(sources ${target} SOURCES)
    list(FILTER sources INCLUDE REGEX "\\.cpp$")
    set(stamps "")
    foreach(source IN LISTS sources)
        get_filename_component(source ${source} ABSOLUTE)
        file(RELATIVE_PATH name ${CMAKE_CURRENT_SOURCE_DIR} ${source})
        # The object file stands for the source and all that it includes.
        set(object ${CMAKE_CURRENT_BINARY_DIR}/CMakeFiles/${target}.dir/${name}.o)
        add_custom_command(OUTPUT ${object}.tidy
            COMMAND ${CLANG_TIDY} --quiet -p ${PROJECT_BINARY_DIR} ${source}
            COMMAND ${CMAKE_COMMAND} -E touch ${object}.tidy
            DEPENDS ${object} ${PROJECT_SOURCE_DIR}/.clang-tidy
            COMMENT "clang-tidy ${name}" VERBATIM)
        list(APPEND stamps ${object}.tidy)
    endforeach()
    add_custom_target(tidy_${target} DEPENDS ${stamps})
    add_dependencies(tidy_${target} ${target})
    add_dependencies(tidy tidy_${target})
endfunction()
