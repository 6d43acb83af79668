# Finds GMP-ECM, after GMP. Defines ECM::ecm.

find_path(GMP_ECM_INCLUDE_DIR ecm.h)
find_library(GMP_ECM_LIBRARY ecm)
mark_as_advanced(GMP_ECM_INCLUDE_DIR GMP_ECM_LIBRARY)

include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(ECM REQUIRED_VARS GMP_ECM_LIBRARY GMP_ECM_INCLUDE_DIR GMP_FOUND)

if(ECM_FOUND AND NOT TARGET ECM::ecm)
  add_library(ECM::ecm UNKNOWN IMPORTED)
  set_target_properties(ECM::ecm PROPERTIES
    IMPORTED_LOCATION "${GMP_ECM_LIBRARY}"
    INTERFACE_INCLUDE_DIRECTORIES "${GMP_ECM_INCLUDE_DIR}"
    INTERFACE_LINK_LIBRARIES GMP::gmp)
endif()
