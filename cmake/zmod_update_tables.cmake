# The step of zmod_add_tables:
#   cmake -DPROGRAM=<zmod> -DMANIFEST=<file> -DOUTPUT_DIR=<folder> -DRECORD=<folder> -P <this file>
#
# Runs `zmod generate`, unless the program, the manifest and the outputs are as its last run left
# them. RECORD holds what that run used and made.
cmake_policy(VERSION 3.20...3.25)

function(recall name)
  set(value "")
  if(EXISTS "${RECORD}/${name}")
    file(READ "${RECORD}/${name}" value)
  endif()
  set(old_${name} "${value}" PARENT_SCOPE)
endfunction()

# Contents are compared, as a restored or copied file can have any time.
function(hash_files result)
  set(hashes "")
  foreach(path IN LISTS ARGN)
    set(hash missing)
    if(EXISTS "${path}" AND NOT IS_DIRECTORY "${path}")
      file(SHA1 "${path}" hash)
    endif()
    list(APPEND hashes ${hash})
  endforeach()
  set(${result} "${hashes}" PARENT_SCOPE)
endfunction()

foreach(name IN ITEMS program inputs outputs hashes)
  recall(${name})
endforeach()
if(NOT PROGRAM STREQUAL old_program)
  file(WRITE "${RECORD}/program" "${PROGRAM}")
endif()
hash_files(inputs "${PROGRAM}" "${MANIFEST}")
list(APPEND inputs "${OUTPUT_DIR}")
hash_files(found_hashes ${old_outputs})
if(inputs STREQUAL old_inputs AND found_hashes STREQUAL old_hashes)
  return()
endif()

execute_process(COMMAND "${PROGRAM}" generate "${MANIFEST}" --output-dir "${OUTPUT_DIR}"
  OUTPUT_VARIABLE report RESULT_VARIABLE status)
if(NOT status EQUAL 0)
  message(FATAL_ERROR "${PROGRAM} could not generate the tables of ${MANIFEST} (${status})")
endif()

# The report has a line for each output, and every manifest has one.
if(report STREQUAL "")
  message(FATAL_ERROR "${PROGRAM} named no output of ${MANIFEST}. Is it the zmod program?")
endif()
set(outputs "")
string(REGEX MATCHALL "[^\n]+" lines "${report}")
foreach(line IN LISTS lines)
  string(REGEX MATCH "^(wrote|unchanged) (.+)" matched "${line}")
  cmake_path(SET path NORMALIZE "${CMAKE_MATCH_2}")
  if(NOT matched OR NOT EXISTS "${path}" OR path MATCHES "[;#<>]")
    message(FATAL_ERROR "CMake cannot track an output whose path has one of ; # < >, a line break "
                        "or an unmatched bracket:\n${report}")
  endif()
  list(APPEND outputs "${path}")
endforeach()

# An output that has left the manifest could still be included, so it goes, unless it was edited.
# Real paths are compared, as a new name may lead to the same file.
set(real_outputs "")
foreach(path IN LISTS outputs)
  file(REAL_PATH "${path}" path)
  list(APPEND real_outputs "${path}")
endforeach()
foreach(path written found IN ZIP_LISTS old_outputs old_hashes found_hashes)
  file(REAL_PATH "${path}" real_path)
  if(found STREQUAL written AND NOT real_path IN_LIST real_outputs)
    file(REMOVE "${path}")
  endif()
endforeach()

hash_files(hashes ${outputs})
file(WRITE "${RECORD}/hashes" "${hashes}")
if(NOT outputs STREQUAL old_outputs)
  # Writing this makes CMake run again.
  file(WRITE "${RECORD}/outputs" "${outputs}")
endif()
file(WRITE "${RECORD}/inputs" "${inputs}")
