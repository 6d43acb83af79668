find_package(benchmark CONFIG REQUIRED)
find_package(OpenSSL REQUIRED)
find_library(FLINT_LIBRARY flint REQUIRED)
find_library(PARI_LIBRARY pari REQUIRED)
find_library(NTL_LIBRARY ntl REQUIRED)

add_executable(zmod-bench main.cpp words.cpp wide.cpp residues.cpp sieves.cpp pari_peer.cpp)
target_link_libraries(zmod-bench PRIVATE
  zmod::gmp zmod-warnings benchmark::benchmark OpenSSL::Crypto ${FLINT_LIBRARY} ${PARI_LIBRARY}
  ${NTL_LIBRARY})
set_target_properties(zmod-bench PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")
if(ZMOD_TEST_ALL)
  # There they are only compiled, so that they do not rot. bench/run has a build of its own.
  target_compile_options(zmod-bench PRIVATE -O0)
endif()
