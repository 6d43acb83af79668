# Install rules and packages. Every path in them is relative, so an installed tree can be moved.

include(CMakePackageConfigHelpers)
set(config_dir "${CMAKE_INSTALL_DATADIR}/cmake/zmod")

function(zmod_export part target)
  install(TARGETS ${target} EXPORT zmod-${part}-targets)
  install(EXPORT zmod-${part}-targets NAMESPACE zmod:: DESTINATION "${config_dir}")
endfunction()

set_target_properties(zmod-theorems PROPERTIES EXPORT_NAME theorems)
set_target_properties(zmod-gmp PROPERTIES EXPORT_NAME gmp)
zmod_export(core zmod)
zmod_export(theorems zmod-theorems)
zmod_export(gmp zmod-gmp)
if(TARGET zmod-cli)
  zmod_export(cli zmod-cli)
endif()

configure_package_config_file(cmake/zmodConfig.cmake.in zmodConfig.cmake
  INSTALL_DESTINATION "${config_dir}")
# A program written for one release works with every later one.
write_basic_package_version_file(zmodConfigVersion.cmake
  COMPATIBILITY AnyNewerVersion ARCH_INDEPENDENT)
install(FILES "${PROJECT_BINARY_DIR}/zmodConfig.cmake" "${PROJECT_BINARY_DIR}/zmodConfigVersion.cmake"
  cmake/FindGMP.cmake cmake/zmod_add_tables.cmake cmake/zmod_update_tables.cmake
  DESTINATION "${config_dir}")

file(RELATIVE_PATH pkg_config_to_prefix "${CMAKE_INSTALL_FULL_DATADIR}/pkgconfig" "${CMAKE_INSTALL_PREFIX}")
file(RELATIVE_PATH pkg_config_include "${CMAKE_INSTALL_PREFIX}" "${CMAKE_INSTALL_FULL_INCLUDEDIR}")
configure_file(cmake/zmod.pc.in zmod.pc @ONLY)
install(FILES "${PROJECT_BINARY_DIR}/zmod.pc" DESTINATION "${CMAKE_INSTALL_DATADIR}/pkgconfig")

install(DIRECTORY include/zmod TYPE INCLUDE)
install(FILES README.md TYPE DOC)
install(DIRECTORY docs TYPE DOC)

if(PROJECT_IS_TOP_LEVEL)
  set(CPACK_GENERATOR TGZ DEB)
  set(CPACK_PACKAGE_CONTACT "zmod maintainers" CACHE STRING "The maintainer that packages name")
  set(CPACK_PACKAGE_VENDOR zmod)
  set(CPACK_STRIP_FILES ON)
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION math)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  set(CPACK_DEBIAN_PACKAGE_SUGGESTS "libboost-dev, libgmp-dev")
  set(CPACK_PACKAGE_DESCRIPTION "A header-only C++20 library, and the zmod program.")
  set(CPACK_SOURCE_IGNORE_FILES "/[.]git/" "/build/")
  include(CPack)
endif()
