"""Immutable column tables with row views."""

from collections.abc import Iterator, Sequence
from typing import Annotated, Any, ClassVar, TypeVar, get_args

import numpy as np
from numpy.typing import NDArray

Ints = Annotated[NDArray[np.intp], np.intp]
Floats = Annotated[NDArray[np.float64], np.float64]
Bools = Annotated[NDArray[np.bool_], np.bool_]
Strings = Annotated[NDArray[Any], object]

T = TypeVar("T", bound="Table")


def frozen(values: Any, dtype: Any) -> NDArray[Any]:
    """A read-only array of `values`, which is copied unless it already is one."""
    if type(values) is np.ndarray and not values.flags.writeable and values.dtype == dtype:
        return values
    array = np.array(values, dtype)
    array.setflags(write=False)
    return array


class Table:
    """Columns of equal length, declared as annotations of a subclass and read as attributes."""

    _dtypes: ClassVar[dict[str, Any]]

    def __init_subclass__(cls) -> None:
        cls._dtypes = {name: get_args(column)[1] for name, column in cls.__annotations__.items()}

    def __init__(self, **columns: Any) -> None:
        dtypes = self._dtypes
        if columns.keys() != dtypes.keys():
            raise TypeError(f"{type(self).__name__} has exactly the columns {', '.join(dtypes)}.")
        self.__dict__.update({name: frozen(columns[name], dtype) for name, dtype in dtypes.items()})
        if len({len(column) for column in self.__dict__.values()}) != 1:
            raise ValueError(f"The columns of {type(self).__name__} differ in length.")

    @classmethod
    def from_rows(cls: type[T], rows: Sequence[tuple[Any, ...]]) -> T:
        """Build from tuples whose values are in the order of the columns."""
        table, columns = cls.__new__(cls), zip(*rows, strict=True) if rows else [()] * len(cls._dtypes)
        for (name, dtype), values in zip(cls._dtypes.items(), columns, strict=True):
            table.__dict__[name] = column = np.array(values, dtype)
            column.setflags(write=False)
        return table

    def replace(self: T, **columns: Any) -> T:
        """A copy with other values in some columns."""
        return type(self)(**(self.__dict__ | columns))

    def __setattr__(self, name: str, value: object) -> None:
        raise AttributeError(f"{type(self).__name__} is immutable; use replace({name}=…).")

    def __len__(self) -> int:
        return len(next(iter(self.__dict__.values())))

    def __getitem__(self, index: int) -> "Row":
        return Row(self, range(len(self))[index])

    def __iter__(self) -> Iterator["Row"]:
        return (Row(self, index) for index in range(len(self)))

    def __repr__(self) -> str:
        return f"<{type(self).__name__}: {len(self)} rows of {', '.join(self.__dict__)}>"


class Row:
    """One row of a table; its attributes are the table's columns, as plain Python values."""

    __slots__ = ("_table", "index")

    def __init__(self, table: Table, index: int) -> None:
        self._table, self.index = table, index

    def __getattr__(self, column: str) -> Any:
        if column.startswith("_"):
            raise AttributeError(column)
        return getattr(self._table, column).item(self.index)

    def __repr__(self) -> str:
        return f"Row({', '.join(f'{name}={getattr(self, name)!r}' for name in vars(self._table))})"


def starts_of(counts: Ints) -> Ints:
    """Where each group starts, for groups of these sizes end to end."""
    return np.cumsum(counts) - counts


def counting(counts: Ints) -> tuple[Ints, Ints]:
    """For things in groups of these sizes: the group of each, and its place there.

    Examples
    --------
    >>> [part.tolist() for part in counting(np.array([2, 0, 1]))]
    [[0, 0, 2], [0, 1, 0]]
    """
    group = np.repeat(np.arange(len(counts)), counts)
    return group, np.arange(len(group)) - starts_of(counts)[group]


def distinct(values: NDArray[Any]) -> NDArray[Any]:
    """In order. The first call of `np.unique` imports more than it takes to speak a sentence."""
    return np.array(sorted(set(values.tolist())), values.dtype)
