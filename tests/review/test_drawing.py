"""What can be told from a page's markup alone."""

import json

import pytest
from lxml import html

from extractor.model import Evidence, TermFile, Terms
from extractor.model.pointers import leaves, whole_value_of
from extractor.review import bond_page
from extractor.review.labels import GROUPS
from tests.review.sample import bond, excerpts, periods


def parsed(term_file):
    return html.fromstring(bond_page(term_file, {}))


def positions(terms, kind):
    shapes = parsed(TermFile(id="x", terms=terms))
    return [shape.get("style") for shape in shapes.xpath(f"//div[@class='track']/span[contains(@class, '{kind}')]")]


def test_a_page_is_the_same_from_a_stored_term_file():
    assert bond_page(bond(), excerpts()) == bond_page(TermFile.model_validate_json(bond().to_json()), excerpts())


def test_every_field_of_the_schema_has_a_row():
    def fields(value, pointer=""):
        if not isinstance(value, dict):
            return {pointer}
        return {field for key, part in value.items() for field in fields(part, f"{pointer}/{key}")}

    assert fields(Terms(put={}).model_dump()) == {pointer for group in GROUPS.values() for pointer in group} - {"/put"}


def test_every_value_is_shown_and_every_statement_is_reachable():
    term_file = bond(guarantors=[{"name": "ООО «Опора»"}], amortisation=[{"at": {"days": 1456}, "percent": "100"}])
    for pointer in ("/coupons", "/issuer", "/guarantors/0", "/guarantors/0/name", "/put", "/maturity/days"):
        term_file.evidence[pointer] = [Evidence(source=0, quote=f"слова для {pointer}", rule="sample")]
    page = parsed(term_file)
    data = json.loads(page.get_element_by_id("data").text)

    stated = {whole_value_of(pointer) for pointer, _ in leaves(term_file.terms.model_dump(mode="json"))}
    assert {pointer for pointer in stated if not pointer.endswith("/number")} <= set(page.xpath("//@data-pointer"))
    cited = [data["citations"][data["choices"][int(index)]["citation"]] for index in page.xpath("//@data-choice")]
    reachable = {quote for indexes in cited for index in indexes for _, quote in data["statements"][index]["quotes"]}
    assert reachable == {item.quote for items in term_file.evidence.values() for item in items}


@pytest.mark.parametrize(
    ("terms", "kind", "expected"),
    [
        (
            {"maturity": {"years": 2}, "amortisation": [{"at": {"months": 6}, "percent": 5}]},
            "instalment",
            ["left:25.00%"],
        ),
        (
            {
                "placement": {"start_date": "2021-01-01"},
                "maturity": {"date": "2021-01-21"},
                "coupons": {"periods": periods(2, 5)},
            },
            "period",
            ["left:0.00%;width:25.00%", "left:25.00%;width:25.00%"],
        ),
        ({"maturity": {"perpetual": True}, "coupons": {"periods": periods(1)}}, "endless", ["left:100%"]),
        ({"coupons": {"periods": periods(4)}, "put": {"after_coupons": [3, 9]}}, "put", ["left:75.00%"]),
        # With no start of placement, a date has no place among offsets.
        ({"maturity": {"date": "2030-01-01"}, "coupons": {"periods": periods(2)}}, "maturity", []),
        ({"maturity": {"date": "2030-01-01"}}, "maturity", []),
        ({"maturity": {"days": 10**12}, "placement": {"start_date": "9999-01-01"}}, "maturity", ["left:100.00%"]),
    ],
)
def test_the_timeline_is_to_scale(terms, kind, expected):
    assert positions(terms, kind) == expected


def test_a_notice_that_sets_many_rates_is_one_line():
    rate = {"type": "fixed", "percent": "9"}
    changes = [{"field": f"/coupons/periods/{n}/rate", "old": {"type": "unset"}, "new": rate} for n in range(12)]
    history = [{"kind": "notice", "changes": changes}]
    page = parsed(TermFile(id="x", terms={"coupons": {"periods": periods(12, rate=rate)}}, history=history))
    assert [row.text_content() for row in page.find_class("change")] == [
        "Coupons 1–12, rate Купоны 1–12, ставкаnot yet set → 9%"
    ]
