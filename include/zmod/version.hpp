#pragma once

/// The version of zmod, for `#if`. The build reads the project's version from these three lines.
#define ZMOD_VERSION_MAJOR 0
#define ZMOD_VERSION_MINOR 1
#define ZMOD_VERSION_PATCH 0

/// The same version as a string literal.
#define ZMOD_VERSION_STRING "0.1.0"
