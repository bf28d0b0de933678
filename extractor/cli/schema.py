"""`bondterms schema`"""

from __future__ import annotations

import argparse
import json


def add_parser(commands: argparse._SubParsersAction[argparse.ArgumentParser]) -> argparse.ArgumentParser:
    return commands.add_parser("schema", help="print the JSON Schema of the term file")


def run(arguments: argparse.Namespace) -> int:
    from extractor.model import TermFile

    schema = {"$schema": "https://json-schema.org/draft/2020-12/schema", **TermFile.model_json_schema()}
    print(json.dumps(schema, ensure_ascii=False, indent=2))
    return 0
