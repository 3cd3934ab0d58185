import pytest

from mechbook import InputError


def refusal(function, *arguments, **keywords):
    """The argument that a refused call blames, and the bound that it gives."""
    with pytest.raises(InputError) as caught:
        function(*arguments, **keywords)
    return caught.value.argument, caught.value.bound
