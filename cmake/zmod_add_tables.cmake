# zmod_add_tables(<target> MANIFEST <file> [OUTPUT_DIR <folder>])
#
# Runs `zmod generate` before <target> is built, and again whenever the manifest changes. The files
# go to <folder>, by default one in the build tree, which joins the target's include path.
# A cross build names a zmod program for the build machine in ZMOD_PROGRAM.
function(zmod_add_tables target)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "MANIFEST;OUTPUT_DIR" "")
  if(NOT arg_MANIFEST OR arg_UNPARSED_ARGUMENTS OR NOT TARGET ${target})
    message(FATAL_ERROR "Usage: zmod_add_tables(<target> MANIFEST <file> [OUTPUT_DIR <folder>])")
  endif()
  if(ZMOD_PROGRAM)
    set(program "${ZMOD_PROGRAM}")
  elseif(TARGET zmod::cli)
    set(program "$<TARGET_FILE:zmod::cli>")
  else()
    message(FATAL_ERROR "zmod_add_tables needs the zmod program: install the packages that it is "
                        "built with, or set ZMOD_PROGRAM to its path")
  endif()

  cmake_path(ABSOLUTE_PATH arg_MANIFEST NORMALIZE)
  if(NOT arg_OUTPUT_DIR)
    set(arg_OUTPUT_DIR "${target}-tables")
  endif()
  cmake_path(ABSOLUTE_PATH arg_OUTPUT_DIR BASE_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}" NORMALIZE)

  # Ninja must know the outputs, or it would compile their users one build late. The program may
  # not exist yet, so they are read from the manifest here.
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${arg_MANIFEST}")
  file(STRINGS "${arg_MANIFEST}" lines ENCODING UTF-8)
  set(outputs "")
  foreach(line IN LISTS lines)
    if(line MATCHES "^[^#]*[Oo][Uu][Tt][Pp][Uu][Tt][\"']?[ \t]*=[ \t]*[\"']([^\"']+)[\"']")
      cmake_path(APPEND arg_OUTPUT_DIR "${CMAKE_MATCH_1}" OUTPUT_VARIABLE output)
      list(APPEND outputs "${output}")
    endif()
  endforeach()

  string(MD5 id "${target}${arg_MANIFEST}")
  string(SUBSTRING ${id} 0 8 id)
  set(stamp "${CMAKE_CURRENT_BINARY_DIR}/${target}-tables-${id}.stamp")
  add_custom_command(OUTPUT "${stamp}" BYPRODUCTS ${outputs} VERBATIM
    COMMAND "${program}" generate "${arg_MANIFEST}" --output-dir "${arg_OUTPUT_DIR}"
    COMMAND "${CMAKE_COMMAND}" -E touch "${stamp}"
    DEPENDS "${arg_MANIFEST}" "${program}"
    COMMENT "Generating the tables of ${arg_MANIFEST}")
  add_custom_target(${target}-tables-${id} DEPENDS "${stamp}")
  add_dependencies(${target} ${target}-tables-${id})

  get_target_property(type ${target} TYPE)
  if(type STREQUAL "INTERFACE_LIBRARY")
    target_include_directories(${target} INTERFACE "$<BUILD_INTERFACE:${arg_OUTPUT_DIR}>")
  else()
    target_include_directories(${target} PUBLIC "$<BUILD_INTERFACE:${arg_OUTPUT_DIR}>")
  endif()
endfunction()
