# zmod_add_tables(<target> MANIFEST <file> [OUTPUT_DIR <folder>])
#
# Brings the outputs of a manifest up to date before <target> is built. The files go to <folder>, by
# default one in the build tree, which joins the target's include path.
# A cross build names a zmod program for the build machine in ZMOD_PROGRAM.
function(zmod_add_tables target)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "MANIFEST;OUTPUT_DIR" "")
  if(NOT arg_MANIFEST OR arg_UNPARSED_ARGUMENTS OR NOT TARGET ${target})
    message(FATAL_ERROR "Usage: zmod_add_tables(<target> MANIFEST <file> [OUTPUT_DIR <folder>])")
  endif()
  cmake_path(ABSOLUTE_PATH arg_MANIFEST NORMALIZE)
  if(NOT EXISTS "${arg_MANIFEST}")
    message(FATAL_ERROR "zmod_add_tables: there is no manifest ${arg_MANIFEST}")
  endif()
  if(NOT arg_OUTPUT_DIR)
    set(arg_OUTPUT_DIR "${target}-tables")
  endif()
  cmake_path(ABSOLUTE_PATH arg_OUTPUT_DIR BASE_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}" NORMALIZE)

  # Steps are numbered, not named after manifests, so that a renamed manifest keeps its record.
  set(number 1)
  while(TARGET ${target}-tables-${number})
    math(EXPR number "${number} + 1")
  endwhile()
  set(step ${target}-tables-${number})
  set(record "${CMAKE_CURRENT_BINARY_DIR}/CMakeFiles/${step}.record")
  set(arguments "-DMANIFEST=${arg_MANIFEST}" "-DOUTPUT_DIR=${arg_OUTPUT_DIR}" "-DRECORD=${record}"
    -P "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/zmod_update_tables.cmake")

  # Ninja looks at a file again after a step only if the step declares it. Otherwise it compiles
  # the file's users one build late. Only the program can name the outputs, so it runs here too.
  # While it is yet to be built, nothing has been compiled against them: the build writes the list,
  # and that makes the next build declare them. A failure is left for the build to report.
  _zmod_find_program("${record}" program present_program)
  if(EXISTS "${present_program}")
    execute_process(COMMAND "${CMAKE_COMMAND}" "-DPROGRAM=${present_program}" ${arguments} ERROR_QUIET)
  endif()
  if(NOT EXISTS "${record}/outputs")
    file(WRITE "${record}/outputs" "")
  endif()
  file(READ "${record}/outputs" outputs)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${arg_MANIFEST}" "${record}/outputs")

  # It runs in every build, as no build tool notices that an output was edited.
  add_custom_target(${step} VERBATIM
    COMMAND "${CMAKE_COMMAND}" "-DPROGRAM=${program}" ${arguments}
    DEPENDS "${program}"
    BYPRODUCTS ${outputs}
    COMMENT "Checking the tables of ${arg_MANIFEST}")
  add_dependencies(${target} ${step})

  get_target_property(type ${target} TYPE)
  if(type STREQUAL "INTERFACE_LIBRARY")
    target_include_directories(${target} INTERFACE "$<BUILD_INTERFACE:${arg_OUTPUT_DIR}>")
  else()
    target_include_directories(${target} PUBLIC "$<BUILD_INTERFACE:${arg_OUTPUT_DIR}>")
  endif()
  if(NOT outputs)
    # The arguments of a deferred call are expanded only when it runs.
    cmake_language(EVAL CODE
      "cmake_language(DEFER CALL _zmod_expect_sources [=[${target}]=] [=[${arg_OUTPUT_DIR}]=])")
  endif()
endfunction()

# The program that the build will run, and a path at which it may already be.
function(_zmod_find_program record at_build_time now)
  if(ZMOD_PROGRAM AND NOT TARGET "${ZMOD_PROGRAM}")
    set(${at_build_time} "${ZMOD_PROGRAM}" PARENT_SCOPE)
    set(${now} "${ZMOD_PROGRAM}" PARENT_SCOPE)
    return()
  endif()
  set(target zmod::cli)
  if(ZMOD_PROGRAM)
    set(target "${ZMOD_PROGRAM}")
  elseif(NOT TARGET zmod::cli)
    message(FATAL_ERROR "zmod_add_tables needs the zmod program: install the packages that it is "
                        "built with, or set ZMOD_PROGRAM to its path")
  endif()
  set(path "")
  get_target_property(imported ${target} IMPORTED)
  if(imported)
    get_target_property(path ${target} LOCATION)
  elseif(EXISTS "${record}/program")
    file(READ "${record}/program" path)
  endif()
  set(${at_build_time} "$<TARGET_FILE:${target}>" PARENT_SCOPE)
  set(${now} "${path}" PARENT_SCOPE)
endfunction()

# Lets a target list outputs among its sources before the program has named them.
function(_zmod_expect_sources target folder)
  get_property(sources TARGET ${target} PROPERTY SOURCES)
  foreach(source IN LISTS sources)
    cmake_path(ABSOLUTE_PATH source NORMALIZE OUTPUT_VARIABLE in_source_tree)
    cmake_path(ABSOLUTE_PATH source BASE_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}" NORMALIZE
      OUTPUT_VARIABLE in_build_tree)
    foreach(path IN ITEMS "${in_source_tree}" "${in_build_tree}")
      cmake_path(IS_PREFIX folder "${path}" is_output)
      if(is_output AND NOT EXISTS "${in_source_tree}" AND NOT EXISTS "${in_build_tree}")
        set_source_files_properties("${path}" TARGET_DIRECTORY ${target} PROPERTIES GENERATED ON)
      endif()
    endforeach()
  endforeach()
endfunction()
