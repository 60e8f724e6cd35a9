"""The step of a wheel's build that compiles the native library. It needs the .NET SDK and a C compiler."""

import platform
import re
import shutil
import subprocess
import sys
import sysconfig
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

EXTENSION = {"win32": "dll", "darwin": "dylib"}.get(sys.platform, "so")
RUNTIME_NOTICES = "DOTNET-THIRD-PARTY-NOTICES.txt"

# A library with packed relocations asks for GLIBC_ABI_DT_RELR, which came with this minor version.
GLIBC_WITH_PACKED_RELOCATIONS = 36

NO_SDK = (
    "Building HyColor from source needs the .NET 10 SDK (https://dotnet.microsoft.com/download), and {}. "
    "Install the SDK, or install a wheel of HyColor, which needs no .NET."
)


class NativeBuild(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        root = Path(self.root)
        library = compile_library(root)
        name = f"hycolor/libhycolor.{EXTENSION}"
        if version == "editable":
            shutil.copy(library, root / "python" / name)
        else:
            build_data["force_include"][str(library)] = name
            build_data["force_include"][str(root / "src/HyColor.Native/hycolor.h")] = "hycolor/hycolor.h"
            licenses = f"hycolor-{self.metadata.version}.dist-info/licenses"
            build_data["force_include"][str(library.with_name(RUNTIME_NOTICES))] = f"{licenses}/{RUNTIME_NOTICES}"

        # The library is called through ctypes, so one wheel serves every version of Python.
        build_data["pure_python"] = False
        build_data["tag"] = f"py3-none-{platform_tag(library)}"


def compile_library(root: Path) -> Path:
    dotnet = shutil.which("dotnet")
    if dotnet is None:
        raise SystemExit(NO_SDK.format("there is no dotnet on the PATH"))

    # This fails unless an SDK fits global.json.
    if subprocess.run([dotnet, "--version"], cwd=root, capture_output=True, check=False).returncode != 0:
        raise SystemExit(NO_SDK.format(f"{dotnet} has none of that version"))

    output = root / "artifacts" / "native"
    publish = [dotnet, "publish", "src/HyColor.Native", "-c", "Release", "--use-current-runtime", "-o", str(output)]
    settings = ["--disable-build-servers", "-p:RunAnalyzers=false", "-p:PublishReadyToRun=false"]
    if subprocess.run([*publish, *settings], cwd=root, check=False).returncode != 0:
        raise SystemExit("HyColor's native library did not compile. The cause is above.")
    return output / f"HyColor.Native.{EXTENSION}"


def platform_tag(library: Path) -> str:
    """Name the platforms on which the library loads. It links only to glibc, so the newest symbol there decides."""
    if platform.libc_ver()[0] != "glibc":
        return re.sub("[-.]", "_", sysconfig.get_platform()).replace("universal2", platform.machine())
    content = library.read_bytes()
    minors = [int(minor) for minor in re.findall(rb"\0GLIBC_2\.(\d+)", content)]
    if b"GLIBC_ABI_DT_RELR" in content:
        minors.append(GLIBC_WITH_PACKED_RELOCATIONS)
    return f"manylinux_2_{max(minors)}_{platform.machine()}"
