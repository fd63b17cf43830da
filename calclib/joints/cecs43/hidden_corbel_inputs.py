"""The inputs of a steel corbel."""

from calclib.joints.cecs43.corbel import CorbelInputs, corbel
from calclib.joints.cecs43.frame import LEAST_FORCE
from calclib.joints.cecs43.keys import BOTTOM_BARS, KEY_SLOPE, SECONDARY, keyway
from calclib.joints.cecs43.precast import PART
from calclib.joints.inputs import AXIAL, MOMENT, refuse_crushing
from calclib.materials import Bars
from calclib.materials.sections import SteelSection
from calclib.materials.steel import THICKNESS, Steel
from calclib.sheet import (
    Angle,
    Choices,
    Count,
    Force,
    Inertia,
    Length,
    Moment,
    Text,
    Volume,
    action,
    basis,
    detailing,
    material,
    refuse,
)

KEYS = Choices({"nominal": Text("构造齿槽", "Nominal"), "structural": Text("受力齿槽", "Structural")})
COLUMNS = Choices(
    {"interior": Text("荷载对称的中柱", "Interior, evenly loaded"), "edge": Text("边柱", "Edge")}, {"中柱": "interior"}
)


def _by_properties(joint: "HiddenCorbelInputs") -> bool:
    return joint.section is None


class HiddenCorbelInputs(CorbelInputs):
    core_force = "N_min"
    column_forces = ("N", "N_min")

    keys: str = basis("齿槽类型", "Keys", choices=KEYS)
    column: str = basis(
        "柱的位置",
        "Column",
        choices=COLUMNS,
        when=lambda j: j.on_column,
        help=Text("两侧荷载不对称的中柱按边柱", "Take an unevenly loaded one as an edge column"),
    )
    steel: Steel = material("型钢钢材", "Steel of the corbel", default="Q235")
    section: SteelSection | None = corbel(
        "型钢截面",
        "Steel section",
        help=Text(
            "如 H200x100x7x11；其他型钢不填，另给截面特性",
            "Such as H200x100x7x11; or leave empty, and give its properties",
        ),
    )
    h_s: Length = corbel("型钢高度", "Depth of the section", PART, when=_by_properties)
    b_f: Length = corbel("翼缘总宽度", "Total flange width", PART, when=_by_properties)
    t_w: Length = corbel("腹板总厚度", "Total web thickness", THICKNESS, when=_by_properties)
    t_f: Length = corbel("翼缘厚度", "Flange thickness", THICKNESS, when=_by_properties)
    I_x: Inertia = corbel("惯性矩", "Second moment of area", (1e5, 1e10), when=_by_properties)
    W_x: Volume = corbel("截面抵抗矩", "Section modulus", (5e3, 2e7), when=_by_properties)
    S_x: Volume = corbel("半截面面积矩", "First moment of half", (3e3, 2e7), when=_by_properties)
    l: Length = corbel("埋置长度", "Embedded length", PART, when=lambda j: j.is_one_sided)
    N: Force = action(
        "牛腿处柱轴力",
        "Axial force at the corbel",
        AXIAL,
        when=lambda j: j.on_column,
        help=Text("受压为正，取较大值", "Compression positive; the greatest"),
    )
    N_min: Force = LEAST_FORCE
    M_2: Moment = keyway(
        "与使用阶段剪力相应的弯矩", "Moment with the service shear", MOMENT, default=0, when=lambda j: j.keys_carry
    )
    notch_hoops: Count | None = detailing(
        "缺口处伸出的箍筋根数", "Hoops projecting at the notch", (0, 30), symbol="n_v"
    )
    secondary: bool = SECONDARY
    key_slope: Angle | None = KEY_SLOPE
    bottom_bars: Bars | None = BOTTOM_BARS

    @property
    def on_column(self) -> bool:
        return not self.secondary

    @property
    def keys_carry(self) -> bool:
        return self.keys == "structural"

    @property
    def hoops_gap(self) -> bool:
        return not self.keys_carry

    @property
    def is_one_sided(self) -> bool:
        return self.secondary or self.column == "edge"

    @property
    def plates(self) -> tuple[float, float, float, float]:
        """Depth, flange width, web and flange thickness."""
        shape = self.section
        return (shape.h, shape.b, shape.t_w, shape.t_f) if shape else (self.h_s, self.b_f, self.t_w, self.t_f)

    def validate(self) -> None:
        super().validate()
        if self.section and self.section.shape != "H":
            raise refuse(
                "section",
                "应为 H 型钢；其他型钢请不填此项，另给截面特性",
                "expected an H section; for another, give its properties",
            )
        if self.on_column:
            self._require_fit()
        # No section's lever arm I/S exceeds its depth, and none has a modulus above 2I/h; tables round a little.
        if not self.section and not (
            0.4 * self.h_s < self.I_x / self.S_x <= self.h_s and self.W_x * self.h_s <= 2.05 * self.I_x
        ):
            raise refuse(
                "I_x",
                "与 W_x、S_x 和型钢高度不相符；应以 mm⁴、mm³ 计",
                "does not agree with W_x, S_x and the depth; expected mm⁴ and mm³",
            )

    def _require_fit(self) -> None:
        refuse_crushing("N", self.N, self.b_c * self.h_c, self.concrete)
        if self.plates[1] > self.b_c:
            raise refuse("section" if self.section else "b_f", "翼缘比柱还宽", "the flange is wider than the column")
        if self.column == "edge" and self.l > self.h_c:
            raise refuse("l", "不应大于柱截面高度 {h_c:mm}", "cannot exceed the column's depth, {h_c:mm}", h_c=self.h_c)
