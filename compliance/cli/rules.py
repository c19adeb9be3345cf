"""The commands about rule sets."""

import json
from datetime import date
from pathlib import Path
from typing import Annotated

import typer

from compliance.cli import shell
from compliance.model.errors import InputError, nearest, suggest
from compliance.output import refuse_overwrite, write_output
from compliance.report.text.escape import printable
from compliance.resources import bundled

app = typer.Typer(
    help="Inspect, export, test and confirm rule sets.",
    epilog=shell.example("rules list"),
    no_args_is_help=True,
)


@app.command("list", epilog=shell.example("rules list --rules company-rules"))
def list_(rules: shell.RulesOption = None) -> None:
    """List the checks, and the rule sets with their versions and SHA-256."""
    from compliance.loading import load_rules
    from compliance.report.terminal.columns import columns

    rulebook = load_rules(rules)
    specs = {id: rulebook.check(id).spec for id in rulebook.check_ids}
    checks = [(id, spec.title, ", ".join(spec.inputs)) for id, spec in specs.items()]
    sets = [
        (r.id, r.version, "built in" if r.builtin else "NOT BUILT IN", r.sha256)
        for r in map(rulebook.record, rulebook.sets)
    ]
    print(columns([("check", "title", "inputs"), *checks]), end="\n\n")
    print(columns([("rule set", "version", "origin", "SHA-256"), *sets]))


@app.command(epilog=shell.example("rules show tr3.validation", "rules show tr3"))
def show(
    id: Annotated[str, typer.Argument(metavar="ID", help="A rule set, check, rule or table.")],
    rules: shell.RulesOption = None,
) -> None:
    """Show rules with their limits, tables, sources and basis."""
    from compliance.loading import load_rules
    from compliance.report.rules.reference import as_text, with_data

    shell.show(as_text(with_data(load_rules(rules), id, constants=False)))


@app.command(
    epilog=shell.example(
        "rules test --rules company-rules", "rules test --mutate", "rules test --properties"
    )
)
def test(
    mutate: Annotated[
        bool, typer.Option("--mutate", help="Also report wrong edits that the examples would miss.")
    ] = False,
    only: Annotated[
        list[str] | None,
        typer.Option(metavar="SET", help="Mutate, or try the properties of, only this rule set."),
    ] = None,
    rules: shell.RulesOption = None,
    properties: Annotated[
        bool,
        typer.Option("--properties", help="Also find where rules flip, and try the invariants."),
    ] = False,
    seed: Annotated[
        int | None, typer.Option(metavar="N", min=0, help="The seed of the properties' cases.")
    ] = None,
    long: Annotated[
        bool, typer.Option("--long", help="Try many more cases, from a random seed.")
    ] = False,
) -> None:
    """Run the rules' examples. Fails for a rule that lacks a pass, a miss or a boundary example."""
    from compliance.loading import load_rules
    from compliance.ruletests.examples import load_examples
    from compliance.ruletests.mutation import run_mutants
    from compliance.ruletests.runner import run_examples

    if not properties and (long or seed is not None):
        raise InputError.at(None, "--seed and --long go with --properties", "Add --properties.")
    rulebook, files = load_rules(rules), load_examples(rules or [])
    tried = None
    if properties:
        from compliance.ruletests.properties.run import effort_for, run_properties

        tried = run_properties(files, rulebook, only or [], effort_for(seed, long), shell.progress)
    summary = run_examples(files, rulebook)
    faults = [*map(str, rulebook.traps), *summary.faults]
    lines = [*faults, f"examples: {summary.passed} passed, {len(faults)} failed"]
    if mutate and not faults:
        found = run_mutants(rules or [], only or [], shell.progress)
        faults = [f"alive: {name}" for name in found.alive]
        faults += [f"excused, but no such mutant survives: {name}" for name in found.stale]
        lines += [f"excused: {name} ({why})" for name, why in found.excused.items()]
        counts = f"{found.killed} killed, {len(found.excused)} excused, {len(found.alive)} alive"
        lines += [*faults, f"mutants: {counts}"]
    if tried:
        faults += tried.faults
        lines += tried.lines()
    print("\n".join(map(printable, lines)))
    raise shell.exit_for(["fail" if faults else "pass"])


@app.command(epilog=shell.example("rules schema > rule-set.schema.json"))
def schema() -> None:
    """Print the JSON Schema of a rule set, for an editor. Loading a set checks much more."""
    from compliance.engine.rulesets.json_schema import rule_set_schema

    print(json.dumps(rule_set_schema(), indent=2))


@app.command(epilog=shell.example("rules export company-rules"))
def export(folder: Annotated[Path, typer.Argument(metavar="DIR", help="Where to write.")]) -> None:
    """Copy the built-in rule sets and their examples, to edit. Overwrites nothing."""
    paths = sorted(bundled("rules").glob("*.yaml"))
    for path in paths:
        refuse_overwrite(folder / path.name, overwrite=False)
    for path in paths:
        write_output(folder / path.name, path.read_bytes(), overwrite=False)
    shell.tell(
        f"Wrote {len(paths)} files to {folder}. Keep those you change; use --rules {folder}."
    )


@app.command(
    epilog=shell.example(
        "rules confirm tr3.set_size --by 'QA department' --edition 'TR-3, our copy' "
        "--clause 'as read' --out company-rules/confirmed.yaml"
    )
)
def confirm(
    id: Annotated[str, typer.Argument(metavar="ID", help="A rule, constant or table.")],
    by: Annotated[str, typer.Option(help="Who checked it against the standard.")],
    edition: Annotated[str, typer.Option(help="The edition that they read.")],
    clause: Annotated[str, typer.Option(help="The clause that sets it.")],
    out: Annotated[
        Path | None, typer.Option(metavar="FILE.yaml", help="A file of confirmations to add to.")
    ] = None,
    on: Annotated[str | None, typer.Option(metavar="DATE", help="When, if not today.")] = None,
    rules: shell.RulesOption = None,
) -> None:
    """Record that a rule was checked against the standard's text. Changing the rule voids it."""
    from compliance.engine.rulesets.confirmations import Confirmations, Entry
    from compliance.intake.files import read_file
    from compliance.intake.validation import validate
    from compliance.intake.yaml_reader import read_yaml
    from compliance.loading import load_rules
    from compliance.model.errors import Place
    from compliance.starter.documents import as_yaml

    rulebook = load_rules(rules)
    if (fingerprint := rulebook.fingerprint(id)) is None:
        known = [rule for check in rulebook.check_ids for rule in rulebook.check(check).rules]
        known += [
            f"{set_id}.{name}" for set_id, each in rulebook.sets.items() for name in each.data
        ]
        remedy = suggest(id, known) if nearest(id, known) else "See 'rules show'."
        raise InputError.at(None, f"No rule, constant or table has the id {id!r}", remedy)
    given = {"rule": id, "fingerprint": fingerprint, "by": by, "edition": edition, "clause": clause}
    entries = [validate(Entry, given | {"date": on or date.today().isoformat()}, Place("options"))]
    if out and out.exists():
        earlier = validate(Confirmations, read_yaml(read_file(out)), Place(str(out))).confirmations
        entries = [*earlier, *entries]
    text = as_yaml({"format": 1, "confirmations": [each.model_dump() for each in entries]})
    if out:
        write_output(out, text.encode())
        shell.tell(f"Wrote {out}. Use it with --rules {out.parent}.")
    else:
        print(text, end="")


@app.command(epilog=shell.example("rules reference > rule-reference.md"))
def reference(rules: shell.RulesOption = None) -> None:
    """Print every rule, constant and table as Markdown."""
    from compliance.loading import load_rules
    from compliance.report.rules.reference import reference_page

    print(reference_page(load_rules(rules)))


@app.command(epilog=shell.example("rules measures"))
def measures() -> None:
    """Print the measures that rules can use, as Markdown."""
    from compliance.report.rules.reference import measures_page

    print(measures_page())
