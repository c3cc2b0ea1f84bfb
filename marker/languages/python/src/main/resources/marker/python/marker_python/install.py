"""Describes the interpreter that runs it, and compiles this package for that interpreter."""

from __future__ import annotations

import importlib.util
import marshal
import os
import sys
import zipfile


def main(sources: str, output: str) -> None:
    """Writes a zip of the compiled modules, with the file `facts` in it."""
    with zipfile.ZipFile(sources) as given, zipfile.ZipFile(output, "w") as compiled:
        compiled.writestr(zipfile.ZipInfo("facts"), "\n".join(_facts(sources)))
        for name in given.namelist():
            code = compile(given.read(name), name, "exec", dont_inherit=True)
            header = importlib.util.MAGIC_NUMBER + bytes(12)
            compiled.writestr(zipfile.ZipInfo(name + "c"), header + marshal.dumps(code))


def _facts(sources: str) -> list[str]:
    folders = [folder for folder in sys.path if folder not in ("", sources) and os.path.exists(folder)]
    facts = ["version " + ".".join(map(str, sys.version_info[:3]))]
    facts += ["path " + folder for folder in folders]
    for folder in filter(os.path.isdir, folders):
        for entry in sorted(os.listdir(folder)):
            if entry.endswith((".dist-info", ".egg-info")):
                facts.append("package " + entry.rpartition(".")[0])
            elif (name := entry.partition(".")[0]).isidentifier():
                facts.append("module " + name)
    return facts
