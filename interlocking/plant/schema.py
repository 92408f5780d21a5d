"""The JSON Schema of the plant file, for editors that check and complete as one types."""

import json

import msgspec

from interlocking.plant.spec import PlantFile


def schema_text() -> str:
    schema = msgspec.json.schema(PlantFile)
    for definition in schema["$defs"].values():
        del definition["properties"]["source_line"]
    heading = {"$schema": "https://json-schema.org/draft/2020-12/schema", "title": "Plant file, format 1"}
    return json.dumps(heading | schema, indent=1, ensure_ascii=False) + "\n"
