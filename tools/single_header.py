#!/usr/bin/env python3
"""Prints <zmod/zmod.hpp> as one file, for places such as Compiler Explorer."""

import re
import sys
from pathlib import Path

INCLUDE = Path(__file__).resolve().parent.parent / "include"


def expanded(name: str, seen: set[str]) -> str:
    """The header with its own includes in place. No such include may be conditional."""
    if name in seen:
        return ""
    seen.add(name)
    text = (INCLUDE / name).read_text(encoding="utf-8").replace("#pragma once\n", "")
    return re.sub(r'#include "(zmod/[^"]+)"\n', lambda found: expanded(found[1], seen), text)


if __name__ == "__main__":
    body = expanded("zmod/zmod.hpp", set())
    sys.stdout.write(f"#ifndef ZMOD_SINGLE_HEADER\n#define ZMOD_SINGLE_HEADER\n{body}#endif\n")
