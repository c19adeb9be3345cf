"""The rule set format as JSON Schema, for editors that read YAML with its usual types."""

from typing import Any

from compliance.engine.rulesets.schema import RuleSet


def rule_set_schema() -> dict[str, Any]:
    schema: dict[str, Any] = _loosened(RuleSet.model_json_schema())
    schema["properties"]["format"] = {"enum": [1, "1"]}
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **schema}


def _loosened(node: Any) -> Any:
    """pipecert reads every scalar as text, where an editor sees 6 as a number and yes as true."""
    if isinstance(node, list):
        return [_loosened(item) for item in node]
    if not isinstance(node, dict):
        return node
    loose = {("anyOf" if key == "oneOf" else key): _loosened(value) for key, value in node.items()}
    if node.get("type") == "string" and not {"enum", "const", "pattern"} & set(node):
        loose["type"] = ["string", "number"]
    elif node.get("type") == "boolean":
        loose["type"] = ["boolean", "string"]
    return loose
