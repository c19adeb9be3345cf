"""The life calculators."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from compliance.cli import shell
from compliance.output import require_suffix, write_output
from compliance.report.text.escape import inert_json

if TYPE_CHECKING:
    from compliance.life import Calculation

app = typer.Typer(
    help="Estimate service life. These give figures, not verdicts.",
    epilog=shell.example("life compare"),
    no_args_is_help=True,
)


def _option(help: str, *names: str) -> object:
    return typer.Option(*names, metavar="QUANTITY", help=help)


Specimens = Annotated[
    Path | None,
    typer.Argument(
        metavar="[SPECIMENS]", help="A specimen file, or a submission that says how to read one."
    ),
]
PlotOption = Annotated[
    Path | None, typer.Option(metavar="FILE.svg|FILE.pdf", help="Write the plot.")
]
Temperature = Annotated[str, _option("The service temperature.")]
Energy = Annotated[str | None, _option("The activation energy, in kJ/mol.")]
Pressure = Annotated[str | None, _option("In place of the stress: the gauge pressure, with --dr.")]
Ratio = Annotated[float | None, typer.Option(help="The outside diameter over the wall.")]
Exponent = Annotated[float | None, typer.Option(help="The exponent of stress intensity.")]


def _finish(
    calculation: "Calculation", format: str, plot: Path | None, source: Path | None = None
) -> None:
    from compliance.life import views

    if plot:
        pdf = require_suffix(plot, "a plot", ".svg", ".pdf") == ".pdf"
        data = views.as_pdf(calculation) if pdf else views.as_svg(calculation).encode()
        signed = plot.is_file() and b"/ByteRange" in plot.read_bytes()
        write_output(plot, data, inputs=[source] if source else [], overwrite=not signed)
        shell.tell(f"Wrote {plot}.")
    print(
        inert_json(calculation.model_dump_json())
        if format == "json"
        else views.as_text(calculation)
    )


@app.command(
    epilog=shell.example(
        "life rpm slits.csv --temperature 20C --stress 300psi "
        "--qc-temperature 80C --qc-stress 600psi",
        "life rpm --coefficients -16.241 9342.2 -1120.4 --temperature 20C "
        "--pressure 60psig --dr 11",
    )
)
def rpm(
    temperature: Annotated[list[str], _option("A service temperature; the plot is at the first.")],
    specimens: Specimens = None,
    stress: Annotated[list[str] | None, _option("A hoop stress. Both may be repeated.")] = None,
    pressure: Annotated[list[str] | None, _option("Or a gauge pressure, with --dr.")] = None,
    dr: Ratio = None,
    coefficients: Annotated[
        tuple[float, float, float] | None,
        typer.Option(metavar="A B C", help="In place of specimens."),
    ] = None,
    coefficient_unit: Annotated[str, typer.Option(help="The stress unit of those.")] = "psi",
    control: Annotated[
        str | None, typer.Option(help="The series to compare the rest with.")
    ] = None,
    qc_temperature: Annotated[
        str | None, _option("For a single-point quality-control test.")
    ] = None,
    qc_stress: Annotated[str | None, _option("For that test.")] = None,
    qc_pressure: Pressure = None,
    format: shell.FormatOption = shell.Format.text,
    plot: PlotOption = None,
    rules: shell.RulesOption = None,
) -> None:
    """Mean and lower life by the Rate Process Method, each series fitted apart."""
    from compliance import life

    found = life.rpm(
        specimens,
        temperatures=temperature,
        stresses=stress or (),
        pressures=pressure or (),
        dr=dr,
        qc_pressure=qc_pressure,
        coefficients=coefficients,
        coefficient_unit=coefficient_unit,
        control=control,
        qc_temperature=qc_temperature,
        qc_stress=qc_stress,
        rules=rules,
    )
    _finish(found, format, plot, specimens)


@app.command(
    epilog=shell.example(
        "life shift --time 100000h --stress 1600psi --from 23C --to 80C",
        "life shift results.csv --to 23C --plot master.svg",
    )
)
def shift(
    to: Annotated[str, _option("The temperature to shift to.")],
    specimens: Specimens = None,
    model: Annotated[str, typer.Option(metavar="popelar|mode3", help="The shift.")] = "popelar",
    from_: Annotated[str | None, _option("The temperature to shift from.", "--from")] = None,
    time: Annotated[str | None, _option("A time to shift.")] = None,
    stress: Annotated[str | None, _option("A stress to shift.")] = None,
    service_stress: Annotated[str | None, _option("With mode3, project life at this.")] = None,
    pressure: Pressure = None,
    service_pressure: Pressure = None,
    dr: Ratio = None,
    format: shell.FormatOption = shell.Format.text,
    plot: PlotOption = None,
    rules: shell.RulesOption = None,
) -> None:
    """Shift a time and stress to another temperature, or a specimen file to a master curve."""
    from compliance import life

    found = life.shift(
        specimens,
        to=to,
        model=model,
        from_=from_,
        time=time,
        stress=stress,
        service_stress=service_stress,
        pressure=pressure,
        service_pressure=service_pressure,
        dr=dr,
        rules=rules,
    )
    _finish(found, format, plot, specimens)


@app.command(
    epilog=shell.example(
        "life pent --pent 500h --temperature 23C --stress 800psi --flaw-depth 1mm --wall 10mm"
    )
)
def pent(
    pent: Annotated[str, _option("The PENT time.")],
    temperature: Temperature,
    k: Annotated[
        str | None, _option("The stress intensity, such as '0.3 MPa m^0.5'.", "--k")
    ] = None,
    stress: Annotated[str | None, _option("In place of k: the hoop stress.")] = None,
    pressure: Pressure = None,
    dr: Ratio = None,
    flaw_depth: Annotated[str | None, _option("In place of k: the flaw's depth.")] = None,
    wall: Annotated[str | None, _option("In place of k: the wall thickness.")] = None,
    energy: Energy = None,
    exponent: Exponent = None,
    format: shell.FormatOption = shell.Format.text,
    plot: PlotOption = None,
    rules: shell.RulesOption = None,
) -> None:
    """Life from a PENT time, and a stress intensity or a flaw's depth."""
    from compliance import life

    found = life.pent(
        pent=pent,
        temperature=temperature,
        k=k,
        pressure=pressure,
        dr=dr,
        stress=stress,
        flaw_depth=flaw_depth,
        wall=wall,
        energy=energy,
        exponent=exponent,
        rules=rules,
    )
    _finish(found, format, plot)


@app.command(
    epilog=shell.example(
        "life crack --rate 0.002mm/h --rate-k '0.468 MPa m^0.5' --rate-temperature 80C "
        "--temperature 23C --stress 800psi --flaw-depth 1mm --wall 10mm"
    )
)
def crack(
    rate: Annotated[str, _option("A measured growth rate, such as '0.002 mm/h'.")],
    rate_k: Annotated[str, _option("The stress intensity at which it was measured.")],
    rate_temperature: Annotated[str, _option("The temperature at which it was measured.")],
    temperature: Temperature,
    flaw_depth: Annotated[str, _option("The flaw's depth.")],
    wall: Annotated[str, _option("The wall thickness.")],
    stress: Annotated[str | None, _option("The hoop stress.")] = None,
    pressure: Pressure = None,
    dr: Ratio = None,
    initiation: Annotated[str, _option("The time in service before growth starts.")] = "0 h",
    energy: Energy = None,
    exponent: Exponent = None,
    format: shell.FormatOption = shell.Format.text,
    plot: PlotOption = None,
    rules: shell.RulesOption = None,
) -> None:
    """Initiation time plus slow crack growth through the wall."""
    from compliance import life

    found = life.crack(
        rate=rate,
        rate_k=rate_k,
        rate_temperature=rate_temperature,
        temperature=temperature,
        stress=stress,
        flaw_depth=flaw_depth,
        wall=wall,
        initiation=initiation,
        pressure=pressure,
        dr=dr,
        energy=energy,
        exponent=exponent,
        rules=rules,
    )
    _finish(found, format, plot)


@app.command(epilog=shell.example("life compare --life '50 years' --service 20C --test 80C"))
def compare(
    life_: Annotated[str, _option("The life to stand for.", "--life")] = "50 years",
    service: Temperature = "20 C",
    test: Annotated[str, _option("The test temperature.")] = "80 C",
    format: shell.FormatOption = shell.Format.text,
    plot: PlotOption = None,
    rules: shell.RulesOption = None,
) -> None:
    """The temperature factors of four models and the rules of thumb, and each one's test time."""
    from compliance import life

    _finish(life.compare(life=life_, service=service, test=test, rules=rules), format, plot)
