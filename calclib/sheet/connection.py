"""The base class of every joint type."""

import re
from collections.abc import Iterator, Mapping, Sequence
from copy import copy
from typing import TYPE_CHECKING, Any, ClassVar, NamedTuple, Self

from calclib.sheet.errors import Problem
from calclib.sheet.fields import Field, Group, action
from calclib.sheet.items import Picture
from calclib.sheet.readings import Reading, is_action, is_signed, turned_signs
from calclib.sheet.record import Record
from calclib.sheet.text import Text
from calclib.sheet.variable import Variable

if TYPE_CHECKING:
    from calclib.sheet.sheet import Sheet

REGISTRY: dict[str, type["Connection"]] = {}

identity = Group(Text("构件", "Member"), 0)


class Lesson(NamedTuple):
    """The notebook's plot: what happens to the example as one input runs through `values`."""

    input: str
    values: Sequence[float]  # in the input's own unit
    shows: Sequence[str]  # symbols of one kind, or ids of checks for their utilisation
    moral: Text


class Origin(NamedTuple):
    """Where an input came from, if it was not typed for this connection."""

    text: Text
    is_assumed: bool = False


class Connection(Record):
    """A joint type: its inputs, its `check()` and its `sketch()`.

    `class MyJoint(Connection, type="my_joint")` registers it for project files and the form.
    """

    type_name: ClassVar[str]
    title: ClassVar[Text]
    scope: ClassVar[Text] = Text("", "")  # what the sheet covers, and what it does not
    example_inputs: ClassVar[Mapping[str, Any]] = {}
    lesson: ClassVar[Lesson | None] = None
    variables: ClassVar[Sequence[Variable]] = ()
    notebook_form: ClassVar[str] = ""  # code that shows a form of its own, in place of the usual one
    notebook_cells: ClassVar[Sequence[tuple[Text, str]]] = ()  # further headings and code, which may use `joint`

    printed: ClassVar[Mapping[str, str]] = {}  # how a symbol is printed, where its name is not the standard's
    ignores_signs: ClassVar[bool] = False  # it takes each force and moment by its size
    signed_fields: ClassVar[Sequence[Field]] = ()
    is_built_in: ClassVar[bool] = False  # only then is its code known to allow work to be shared between joints
    action_names: ClassVar[Sequence[str]] = ()  # the forces and moments
    section_names: ClassVar[Sequence[str]] = ()  # all other inputs but the name: what its load cases share
    _plain: ClassVar[Sequence[str]] = ()

    name: str | None = identity("构件编号", "Member mark")
    signs_confirmed: bool | None = action(
        "内力符号已核对",
        "Signs confirmed",
        help=Text(
            "各内力的正负号符合本表的约定；未核对时，另按相反的符号试算",
            "Every force and moment follows this form's signs. Until then the other sign is tried too",
        ),
    )

    origins: Mapping[str, Origin] = {}
    file_remarks: Mapping[str, Any] = {}  # what its file says of it besides the inputs, such as its storey
    _marked: frozenset[str] = frozenset()

    def __init_subclass__(cls, type: str | None = None) -> None:
        super().__init_subclass__()
        cls.signed_fields = [field for field in cls.fields.values() if is_signed(field)]
        cls.is_built_in = cls.__module__.startswith("calclib.")
        cls.action_names = [name for name, field in cls.fields.items() if is_action(field)]
        cls.section_names = [name for name in cls.fields if name not in ("name", *cls.action_names)]
        cls._plain = [
            name for name, field in cls.fields.items() if cls.number_fields.get(name) == [field] and not field.when
        ]
        cls.printed = {old: new for base in reversed(cls.__mro__) for old, new in vars(base).get("printed", {}).items()}
        if type is not None:
            cls.type_name = type
            REGISTRY[type] = cls

    @classmethod
    def _fields_kept(cls, fields: dict[str, Field]) -> dict[str, Field]:
        """`signs_confirmed` follows the signed inputs, and goes where there are none."""
        confirmed = copy(fields.pop("signs_confirmed"))
        if signed := [field for field in fields.values() if is_signed(field)]:
            confirmed.group = max((field.group for field in signed), key=lambda group: (not group.folded, group.order))
            fields["signs_confirmed"] = confirmed
        return fields

    @classmethod
    def example(cls) -> Self:
        """The worked example. Its inputs are marked as such, until they are changed or accepted."""
        return cls(**cls.example_inputs, example_values=list(cls.example_inputs))

    def check(self) -> "Sheet":
        raise NotImplementedError

    def sketch(self) -> Picture | None:
        return None

    def readings(self) -> Iterator[Reading]:
        """Other plain readings of the inputs. If one of them fails, the verdict is at best `incomplete`."""
        if negative := self.unconfirmed_signs(-1):
            yield from turned_signs(self, negative)

    def plain_numbers(self) -> dict[str, float]:
        """The numbers given that always apply, and whose names stand for nothing else."""
        given = vars(self)
        return {name: given[name] for name in self._plain if name in given}

    def in_use(self, name: str) -> Any:
        """An input as read, or None where it does not apply."""
        return getattr(self, name) if self.fields[name].applies(self) else None

    def unconfirmed_signs(self, sign: int) -> list[Field]:
        """The forces and moments in use that have this sign."""
        if self.signs_confirmed:
            return []
        return [
            each for each in self.signed_fields if sign * (getattr(self, each.name) or 0) > 0 and each.applies(self)
        ]

    # Where the inputs came from

    @property
    def example_values(self) -> list[str]:
        """The inputs in use that still hold the example's value, and that nobody has accepted."""
        if not self._marked:
            return []
        example = self.example_inputs
        return [
            name
            for name, field in self.fields.items()
            if name in self._marked
            and name in example
            and name in vars(self)
            and field.applies(self)
            and getattr(self, name) == field.reader.read(example[name])
        ]

    def accept(self, *names: str) -> Self:
        """A copy in which these inputs, or all of them, no longer count as the example's."""
        return self._with(_marked=self._marked - set(names) if names else frozenset())

    def with_origins(self, origins: Mapping[str, Origin], remarks: Mapping[str, Any] | None = None) -> Self:
        return self._with(origins={**self.origins, **origins}, file_remarks=remarks or self.file_remarks)

    def replace(self, /, **changes: Any) -> Self:
        changed = type(self)(**{"example_values": self._marked - set(changes)} | self.inputs() | changes)
        origins = {name: origin for name, origin in self.origins.items() if name not in changes}
        vars(changed).update(origins=origins, file_remarks=self.file_remarks)
        return changed

    def file_inputs(self) -> dict[str, Any]:
        """The inputs with their marks, for a file to keep."""
        marked = [name for name in self.inputs() if name in self._marked]
        return self.inputs() | {"example_values": marked} if marked else self.inputs()

    def _with(self, **attributes: Any) -> Self:
        changed = copy(self)
        vars(changed).update(attributes)
        return changed

    def _read_other(self, name: str, raw: Any) -> list[Problem]:
        if name != "example_values":
            return super()._read_other(name, raw)
        if isinstance(raw, str):  # a schedule's cell
            raw = re.findall(r"\w+", raw)
        if raw is not None and not isinstance(raw, list | tuple | set | frozenset):
            return [Problem(name, Text("应为输入项名称的列表", "expected a list of inputs' names"))]
        vars(self)["_marked"] = frozenset(map(str, raw or ()))
        return []

    def _where(self) -> str:
        return self.name or self.type_name
