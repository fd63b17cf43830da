"""The inputs of a beam on a column."""

from collections.abc import Iterator
from typing import ClassVar

from calclib.joints.cast_in_place.bar_ends import ENDS
from calclib.joints.cast_in_place.core_inputs import AT_THE_ROOF
from calclib.joints.cecs43.precast import PART, SEISMIC_GRADE, PrecastInputs
from calclib.joints.choices import POSITIONS
from calclib.joints.inputs import AXIAL, COVER, MOMENT, SECTION, STOREY, beams, refuse_crushing, storey
from calclib.materials import Bars, Hoops
from calclib.sheet import (
    Choices,
    Force,
    Group,
    Length,
    Moment,
    Reading,
    Text,
    action,
    basis,
    detailing,
    refuse,
    reinforcement,
)

LEAST_FORCE = action(
    "上柱底部轴力",
    "Axial force above",
    AXIAL,
    default=0,
    help=Text("受压为正，取地震作用组合中的较小值", "Compression positive; the least of the seismic combinations"),
    when=lambda j: j.uses_moments and not j.top_storey,
)
BEAM_WIDTH = beams("梁宽", "Beam width", SECTION)
BEAM_DEPTH = beams(
    "梁高", "Beam depth", SECTION, help=Text("含叠合层；两侧不同时取平均值", "With its topping; the mean of two")
)
BAR_CENTRE = beams("纵筋合力点至近边", "Face to centre of bars", COVER)

BAR_ENDS = Choices({end: ENDS.labels[end] for end in ("straight", "hooked")}, {"直锚": "straight", "弯锚": "hooked"})
anchorage = Group(Text("梁纵筋的锚固", "Anchorage of the beam bars"), 85, folded=True)
_FROM_THE_FACE = Text("自柱边算起的水平投影长度", "Horizontal, from the column's face")


class FrameInputs(PrecastInputs):
    core_force: ClassVar[str] = "N"  # the input that holds the axial force above
    column_forces: ClassVar[tuple[str, ...]] = ("N",)

    seismic_grade: int = SEISMIC_GRADE
    top_storey: bool = basis("顶层节点", "Top storey", default=False, when=lambda j: j.on_column)
    position: str | None = basis(
        "节点位置",
        "Position",
        choices=POSITIONS,
        when=lambda j: j.on_column,
        help=Text("沿验算方向，两侧有梁为中间节点", "Interior if the checked direction has a beam on each side"),
    )
    confined: bool | None = basis(
        "正交梁约束核心区",
        "Core confined by cross beams",
        when=lambda j: j.is_checked_today and j.position != "exterior",
        help=Text(
            "四面有梁，梁宽不小于柱宽的 1/2，正交梁高不小于 3/4，楼板与梁整浇；只用于按现行规范复核",
            "Beams on four sides, each half as wide as its face, the cross beams 3/4 as deep, and a slab cast with "
            "them. Only for the check to the code in force",
        ),
    )
    H_c: Length | None = storey(
        "柱的计算高度",
        "Column height",
        STOREY,
        when=lambda j: j.uses_moments and not j.top_storey,
        help=Text("上、下柱反弯点之间的距离", "Between the points of contraflexure above and below"),
    )
    b_b: Length | None = BEAM_WIDTH
    h_b: Length | None = BEAM_DEPTH
    a_s: Length | None = BAR_CENTRE
    e_b: Length = beams("梁、柱中线的偏心距", "Offset of the beam", (0, 3000), default=0, when=lambda j: j.on_column)
    M_hog: Moment | None = action(
        "一侧梁端负弯矩",
        "Hogging moment, one face",
        MOMENT,
        when=lambda j: j.uses_moments,
        help=Text("地震组合的设计值，按绝对值取用", "Seismic combination; its sign is ignored"),
    )
    M_sag: Moment = action(
        "另一侧梁端弯矩",
        "Moment, other face",
        MOMENT,
        default=0,
        when=lambda j: j.uses_moments,
        help=Text("同一组合，下部受拉为正", "Same combination; sagging is positive"),
    )
    N: Force = LEAST_FORCE
    hoops: Hoops | None = reinforcement(
        "核心区箍筋",
        "Core hoops",
        when=lambda j: j.on_column,
        help=Text(
            "如 C10@100(4)；只计 $b_j$ 范围内沿验算方向的肢",
            "Such as C10@100(4); only legs within $b_j$, along the checked direction",
        ),
    )
    top_bars: Bars | None = detailing("梁端上部纵筋", "Top bars of the beam")

    top_end: str | None = anchorage(
        "上部纵筋锚固方式", "End of the top bars", choices=BAR_ENDS, when=lambda j: j.is_exterior
    )
    l_top: Length | None = anchorage(
        "上部纵筋伸入长度",
        "Top bars in the column",
        PART,
        symbol="l_e_t",
        help=_FROM_THE_FACE,
        when=lambda j: j.is_exterior,
    )
    tail_top: Length | None = anchorage(
        "上部纵筋弯折段",
        "Tail of the top bars",
        PART,
        symbol="l_d_t",
        when=lambda j: j.is_exterior and j.top_end == "hooked",
    )
    bottom_end: str | None = anchorage(
        "下部纵筋锚固方式",
        "End of the bottom bars",
        choices=BAR_ENDS,
        when=lambda j: j.is_exterior and not j.hooks_bottom_bars,
    )
    l_bottom: Length | None = anchorage(
        "下部纵筋伸入长度",
        "Bottom bars in the column",
        PART,
        symbol="l_e_b",
        help=_FROM_THE_FACE,
        when=lambda j: j.is_exterior or j.hooks_bottom_bars,
    )
    tail_bottom: Length | None = anchorage(
        "下部纵筋弯折段", "Tail of the bottom bars", PART, symbol="l_d_b", when=lambda j: j.bottom_bars_end == "hooked"
    )

    @property
    def has_core(self) -> bool:
        """Whether 2.2.4 calculates the core."""
        return self.on_column and self.seismic_grade in (1, 2)

    @property
    def is_checked_today(self) -> bool:
        """Whether the core is also held to GB 50010 11.6. Grade 1 fails without that."""
        return self.on_column and self.seismic_grade in (2, 3) and self.year == "2024"

    @property
    def uses_moments(self) -> bool:
        return self.has_core or self.is_checked_today

    @property
    def is_exterior(self) -> bool:
        return self.on_column and self.position == "exterior"

    @property
    def hooks_bottom_bars(self) -> bool:
        """Whether the joint's detail hooks them, wherever the joint is."""
        return False

    @property
    def bottom_bars_end(self) -> str | None:
        if self.hooks_bottom_bars:
            return "hooked"
        return self.bottom_end if self.is_exterior else None

    @property
    def core_needs(self) -> tuple[str, ...]:
        """The inputs that the core's shear and size are worked from."""
        return ("b_c", "h_c", "b_b", "h_b", "a_s", "M_hog", *(() if self.top_storey else ("H_c",)))

    def readings(self) -> Iterator[Reading]:
        yield from super().readings()
        given = self.inputs()
        if self.uses_moments and given.get(self.core_force) == 0 and "top_storey" not in given:
            yield AT_THE_ROOF

    def validate(self) -> None:
        super().validate()
        self.require_less("a_s", "h_b", 2)
        self.require_less("e_b", "b_c", 2)
        if not self.has_core or self.top_storey:
            return
        if self.b_c and self.h_c:
            refuse_crushing(self.core_force, getattr(self, self.core_force), self.b_c * self.h_c, self.concrete)
        # Below this the column's shear would outweigh the bars' force, and V_j would pass by being negative.
        if self.H_c and self.h_b and self.a_s and self.H_c <= (least := 2 * (self.h_b - self.a_s)):
            raise refuse(
                "H_c",
                "应大于梁高与梁内力臂之和 {least:mm}",
                "must exceed the beam's depth plus its lever arm, {least:mm}",
                least=least,
            )
