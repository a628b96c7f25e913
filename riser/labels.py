"""Tags by the labels that screens and reports give them, so that a table headed with those imports again.

The file readers have no translator, so the Portuguese is repeated here. A test holds it to the catalogue.
"""

from riser import tags

_PORTUGUESE = {
    "IMU_ROLL": "Roll da IMU",
    "IMU_PITCH": "Pitch da IMU",
    "GYRO_HEADING": "Aproamento do giro",
    "MISALIGNMENT": "Desalinhamento",
    "TOP_YAW": "Yaw de topo",
    "TOP_PITCH": "Pitch de topo",
    "TOP_ROLL": "Roll de topo",
    "TOP_ANGLE": "Ângulo de topo",
    "AXIAL_STRESS": "Tensão axial",
    "MAX_BENDING_STRESS": "Tensão de flexão",
    "HOOP_STRESS": "Tensão circunferencial",
    "BENDING_DIR": "Direção da flexão",
    "AXIAL_TENSION": "Tração axial",
    "EFFECTIVE_TENSION": "Tração efetiva",
    "BENDING_MOMENT": "Momento fletor",
}
_LOOPS = {"MAIN": "principal", "REDT": "redundante"}
_SUPPLIES = {"IMU": "IMU", "GYRO": "Giro", "STR": "Extensometria", "RDCT": "RDCT"}


def portuguese() -> dict[str, str]:
    """Each tag's label."""
    labels = dict(_PORTUGUESE)
    for pair in tags.PAIRS:
        labels[f"LONG_STRAIN_{pair}"] = f"Deformação longitudinal {pair}"
        labels[f"HOOP_STRAIN_{pair}"] = f"Deformação circunferencial {pair}"
    for number in tags.THERMOMETERS:
        labels[f"TEMPERATURE_{number}"] = f"Temperatura {number}"
    for loop, word in _LOOPS.items():
        for grating in tags.GRATINGS:
            labels[tags.wavelength_tag(loop, grating)] = f"FBG {grating}, {word}"
    for supply, word in _SUPPLIES.items():
        voltage, current = tags.supply_tags(supply)
        labels[voltage] = f"Tensão da fonte: {word}"
        labels[current] = f"Corrente da fonte: {word}"
    return labels


def tags_by_label() -> dict[str, str]:
    """In both languages."""
    english = {str(tag.label): tag.name for tag in tags.TAGS.values()}
    return english | {label: name for name, label in portuguese().items()}
