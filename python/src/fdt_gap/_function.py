"""Carries a user's function to the executors, in a file of the study."""

from __future__ import annotations

import io
import linecache
import os
import pickle
import sys
import sysconfig
from types import CodeType, ModuleType
from typing import IO, Any, Callable

from ._errors import InputError, spark_extra

Build = Callable[[Any], object]


def pack(build: Build) -> bytes:
    """The function with all that it uses, after what is needed to load it and to show its tracebacks."""
    cloudpickle = spark_extra("cloudpickle")
    cells: dict[str, str] = {}
    pickled = io.BytesIO()

    class Pickler(cloudpickle.CloudPickler):  # type: ignore[misc, name-defined]
        def reducer_override(self, value: object) -> Any:
            if isinstance(value, CodeType):
                # cloudpickle drops the file's name. A notebook's cell has none that lasts, so it gets a number.
                file = value.co_filename
                name = file if os.path.isfile(file) else cells.setdefault(file, f"<cell {len(cells) + 1}>")
                return _code, (cloudpickle.dumps(value), name)
            return super().reducer_override(value)

    # The function's own module goes by value, since the executors may not have it.
    module = sys.modules.get(getattr(getattr(build, "func", build), "__module__", ""))
    is_added = module is not None and _is_users(module, cloudpickle.list_registry_pickle_by_value())
    if is_added:
        cloudpickle.register_pickle_by_value(module)
    try:
        Pickler(pickled).dump(build)
    except Exception as error:
        raise InputError(
            f"the function cannot be sent to the executors: {error}. Make such an object inside the function."
        ) from error
    finally:
        if is_added:
            cloudpickle.unregister_pickle_by_value(module)
    sources = {name: linecache.getlines(file) for file, name in cells.items()}
    return pickle.dumps((os.getcwd(), [os.path.abspath(entry) for entry in sys.path], sources)) + pickled.getvalue()


def _code(code: bytes | CodeType, file: str) -> CodeType:
    """Packed functions name this, so it must stay."""
    loaded: CodeType = pickle.loads(code) if isinstance(code, bytes) else code
    inner = tuple(_code(one, file) if isinstance(one, CodeType) else one for one in loaded.co_consts)
    return loaded.replace(co_filename=file, co_consts=inner)


def _is_users(module: ModuleType, registered: set[str]) -> bool:
    installed = tuple(sysconfig.get_path(kind) for kind in ("stdlib", "purelib", "platlib"))
    file = getattr(module, "__file__", None)
    return file is not None and not file.startswith(installed) and module.__name__ not in {"__main__", *registered}


def unpack(file: IO[bytes]) -> Build:
    """The function. This process takes the directory and the import path that its sender had."""
    directory, path, sources = pickle.load(file)
    if os.path.isdir(directory):
        os.chdir(directory)
    sys.path[:] = dict.fromkeys([*path, *sys.path])
    linecache.cache.update({name: (0, None, lines, name) for name, lines in sources.items()})
    build: Build = pickle.load(file)
    return build
