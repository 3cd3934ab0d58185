"""A printed formula, held once as arithmetic in Python's syntax, then both evaluated and typeset."""

import ast
import math
import operator
from collections.abc import Callable, Mapping
from typing import Any

_OPERATORS: dict[type, Callable[[float, float], float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: math.pow,
}
_FUNCTIONS: dict[str, Callable[[float], float]] = {
    name: getattr(math, name)
    for name in ("sqrt", "exp", "sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh")
} | {"coth": lambda x: 1 / math.tanh(x)}
_GREEK = "alpha beta gamma delta epsilon eta theta lambda mu pi rho sigma tau phi psi omega"
_LETTERS = {name: rf"\{name}" for name in _GREEK.split()} | {"epsilon": r"\varepsilon", "phi": r"\varphi"}


def _parse(formula: str) -> ast.expr:
    try:
        return ast.parse(formula, mode="eval").body
    except SyntaxError:
        raise ValueError(f"{formula!r} is not a formula") from None


def evaluate(formula: str, symbols: Mapping[str, float]) -> float:
    """The formula's value. Only arithmetic, ``pi`` and the elementary functions are understood.

    >>> evaluate("sqrt(a**2 + b**2)", {"a": 3, "b": 4})
    5.0
    """
    known = {"pi": math.pi, **symbols}

    def value(node: ast.expr) -> float:
        match node:
            case ast.Constant(value=int() | float() as number):
                return number
            case ast.Name(id=name) if name in known:
                return known[name]
            case ast.UnaryOp(op=ast.USub()):
                return -value(node.operand)
            case ast.BinOp() if type(node.op) in _OPERATORS:
                return _OPERATORS[type(node.op)](value(node.left), value(node.right))
            case ast.Call(func=ast.Name(id=name), args=[argument]) if name in _FUNCTIONS:
                return _FUNCTIONS[name](value(argument))
        raise ValueError(f"cannot evaluate {ast.unparse(node)!r} in {formula!r}")

    return value(_parse(formula))


def _bracketed(node: Any, *looser: type) -> str:
    text = _typeset(node)
    needed = text.startswith("-") or (isinstance(node, ast.BinOp) and isinstance(node.op, looser))
    return rf"\left({text}\right)" if needed else text


def _typeset(node: Any) -> str:
    match node:
        case ast.Name(id=name):
            letter, _, index = name.partition("_")
            return _LETTERS.get(letter, letter) + (f"_{{{_LETTERS.get(index, index)}}}" if index else "")
        case ast.UnaryOp():
            return "-" + _bracketed(node.operand, ast.Add, ast.Sub)
        case ast.BinOp(op=ast.Add()):
            return f"{_typeset(node.left)} + {_bracketed(node.right)}"
        case ast.BinOp(op=ast.Sub()):
            return f"{_typeset(node.left)} - {_bracketed(node.right, ast.Add, ast.Sub)}"
        case ast.BinOp(op=ast.Mult()):
            left, right = (_bracketed(side, ast.Add, ast.Sub) for side in (node.left, node.right))
            left = _typeset(node.left) if isinstance(node.left, ast.UnaryOp) else left
            return left + (r" \times " if right[0].isdigit() else r"\,") + right
        case ast.BinOp(op=ast.Div()):
            return rf"\frac{{{_typeset(node.left)}}}{{{_typeset(node.right)}}}"
        case ast.BinOp(left=ast.Call()):
            return rf"\left({_typeset(node.left)}\right)^{{{_typeset(node.right)}}}"
        case ast.BinOp():
            return f"{{{_bracketed(node.left, ast.operator)}}}^{{{_typeset(node.right)}}}"
        case ast.Call(func=ast.Name(id="sqrt")):
            return rf"\sqrt{{{_typeset(node.args[0])}}}"
        case ast.Call(func=ast.Name(id="exp")):
            return f"e^{{{_typeset(node.args[0])}}}"
        case ast.Call(func=ast.Name(id=name)):
            command = "arc" + name[1:] if name.startswith("a") else name
            return rf"\{command} {_bracketed(node.args[0], ast.Add, ast.Sub, ast.Mult, ast.Pow)}"
    return ast.unparse(node)


def latex(formula: str) -> str:
    r"""The formula in LaTeX. Greek letters are spelt out, and ``_`` starts a subscript.

    >>> print(latex("sqrt(M/k) * cos(alpha_0/2)"))
    \sqrt{\frac{M}{k}}\,\cos \frac{\alpha_{0}}{2}
    """
    return _typeset(_parse(formula))
