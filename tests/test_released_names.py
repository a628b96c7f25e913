"""A program written against a release keeps working: its modules, names and parameters are there."""

import ast
import importlib
import inspect
import io
import subprocess
import tarfile

import pytest

from tests.harness import ROOT

RELEASES = ["0439194"]
PACKAGES = ("acquisition", "analysis", "app", "limits", "resources", "riser", "simulator", "storage", "ui")
NOT_IMPORTABLE = ("__main__", "storage.migrations.env")  # they run when imported


def released_modules(commit):
    archive = subprocess.run(["git", "archive", commit, *PACKAGES], cwd=ROOT, capture_output=True)
    if archive.returncode:
        pytest.skip("this copy has no git history")
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        for member in files:
            name = member.name.removesuffix(".py").removesuffix("/__init__").replace("/", ".")
            if member.name.endswith(".py") and not name.endswith(NOT_IMPORTABLE):
                yield name, ast.parse(files.extractfile(member).read())


def defined_in(body):
    for node in body:
        if isinstance(node, ast.FunctionDef | ast.AsyncFunctionDef | ast.ClassDef):
            yield node.name, node
        elif isinstance(node, ast.AnnAssign):
            yield node.target.id, node
        elif isinstance(node, ast.Assign):
            stored = (each for target in node.targets for each in ast.walk(target))
            yield from ((each.id, node) for each in stored if isinstance(each, ast.Name))


def calls_fit(function, positional, optional_count, keywords):
    """The shortest and the longest call that the release took, the longest by position and by name."""
    signature = inspect.signature(function)
    named = dict.fromkeys(keywords)
    try:
        signature.bind(*positional[: len(positional) - optional_count], **named)
        bound = signature.bind(*positional, **named).arguments
    except TypeError:
        return False
    return all(bound.get(name) == name for name in positional)


def function_fits(owner, node):
    found = inspect.getattr_static(owner, node.name, None)
    function = getattr(found, "__func__", found)
    if not inspect.isfunction(function):  # a property, or a click command
        return True
    positional = [each.arg for each in (*node.args.posonlyargs, *node.args.args)]
    return calls_fit(function, positional, len(node.args.defaults), [a.arg for a in node.args.kwonlyargs])


def dataclass_fits(found, node):
    if node.bases or not any("dataclass" in ast.unparse(each) for each in node.decorator_list):
        return True
    fields = [each for each in node.body if isinstance(each, ast.AnnAssign)]
    fields = [each for each in fields if "init=False" not in ast.unparse(each)]
    optional_count = sum(each.value is not None for each in fields)
    return calls_fit(found, [each.target.id for each in fields], optional_count, [])


def breaks(owner, body, path):
    fields = {*getattr(owner, "__annotations__", ()), *getattr(owner, "model_fields", ())}
    for name, node in defined_in(body):
        if (name.startswith("_") and name != "__init__") or name in fields:
            continue
        if not hasattr(owner, name):
            yield f"{path}.{name} is gone"
        elif isinstance(node, ast.ClassDef):
            yield from breaks(getattr(owner, name), node.body, f"{path}.{name}")
            if not dataclass_fits(getattr(owner, name), node):
                yield f"{path}.{name} has other fields"
        elif isinstance(node, ast.FunctionDef) and not function_fits(owner, node):
            yield f"{path}.{name} takes other arguments"


@pytest.mark.parametrize("commit", RELEASES)
def test_every_released_name_is_there_and_takes_the_same_calls(commit):
    found = []
    for name, tree in released_modules(commit):
        found += breaks(importlib.import_module(name), tree.body, name)
    assert not found, "\n".join(found)
