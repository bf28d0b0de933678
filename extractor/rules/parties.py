"""Whose details these are. An INN or an address belongs to the party last named."""

from typing import NamedTuple

from extractor.language.organisations import Organisation, name_key
from extractor.language.tokens import Kind, word_at
from extractor.rules.hits import Hit
from extractor.rules.matching import Matcher
from extractor.rules.sentence import Lexed

_CUE_REACH = 14
_CODES = frozenset(("/party/inn", "/party/ogrn"))


class Party(NamedTuple):
    role: str
    # The key of its name; "" until it has been named.
    key: str = ""

    def pointer(self, detail: str) -> str | None:
        if self.role == "guarantor":
            return f"/guarantors/{self.key}/{detail}" if self.key and detail in ("name", "inn", "ogrn") else None
        if self.role == "representative" and detail not in ("name", "inn", "ogrn"):
            return None
        if self.role == "issuer" and detail.startswith(("kpp", "licence")):
            return None
        return None if self.role == "other" else f"/{self.role}/{detail}"


class Naming(NamedTuple):
    """An organisation's name at a place in the sentence, and the party that it names."""

    at: int
    party: Party
    organisation: Organisation
    # True where the text gives the role in so many words, or gives the name as that party's short one.
    certain: bool


NOBODY = Party("other")


class Parties:
    def __init__(self, matcher: Matcher, issuer_key: str) -> None:
        self._matcher = matcher
        self._issuer_key = issuer_key
        self._default: str | None = None
        self._before = self._current = NOBODY
        self._namings: list[Naming] = []
        self._issuer_codes: dict[str, str] = {}
        self._passing = self._is_named_in_text = False

    def learn_issuer(self, name: str) -> None:
        """A notice has no title page; its first item names the issuer."""
        if not self._issuer_key:
            self._issuer_key, self._is_named_in_text = name_key(name), True

    def enter_section(self, role: str | None, *, keep: bool = False) -> None:
        if not (keep and role == self._default == "guarantor"):
            self._current = Party(role or "other")
        self._default = role

    def start_paragraph(self) -> None:
        """A party that a sentence names in passing does not own the next paragraph."""
        if self._passing and self._default == "issuer":
            self._current = Party("issuer")
        self._passing = False

    def visit(self, sentence: Lexed, label: Lexed | None, *, is_label: bool) -> list[Naming]:
        self._before, self._namings = self._current, []
        if sentence.has_organisation:
            for at, token in enumerate(sentence.tokens):
                if token.kind is Kind.ORGANISATION:
                    self._name(at, token.value, sentence, label)
        elif is_label:
            role = self._role_of_label(sentence)
            if role and role != self._current.role:
                self._before = self._current = Party(role)
        return self._namings

    def introduce(self, opening: Lexed) -> None:
        """A clause that opens by speaking of the depository alone goes on to its details."""
        is_short = len(opening.tokens) < 20 and not opening.has_organisation and self._current == NOBODY
        if is_short and {phrase.label for phrase in self._matcher.roles(opening)} == {"depository"}:
            self._current = Party("depository")

    def owner(self, hit: Hit, sentence: Lexed, label: Lexed | None) -> Party:
        """The party that a detail belongs to; its own label may say («ИНН Эмитента»)."""
        party = next((naming.party for naming in reversed(self._namings) if naming.at <= hit.value_at), self._before)
        named = [role for role, at in self._roles(sentence, label) if hit.start <= at < hit.value_at]
        if party == NOBODY and self._roles(sentence, label)[:1] in (
            [("issuer", 0)],
            [("issuer", -1 - len(label.tokens if label else ()))],
        ):
            named = named or ["issuer"]
        if named and named[0] != party.role:
            party = self._current = self._before = Party(named[0])
        # One filing gives its issuer one INN and one OGRN, unless it says in so many words that it gives another.
        for field in _CODES.intersection(hit.values) if party.role == "issuer" else ():
            if self._issuer_codes.setdefault(field, hit.values[field]) != hit.values[field] and not named:
                party = self._current = self._before = NOBODY
        return party

    def _role_of_label(self, label: Lexed) -> str | None:
        """«Лицо, оказывающее Эмитенту услуги (Андеррайтер):» heads the underwriter's details."""
        roles = self._roles(label, None)
        opening = next((role for role, at in roles if at < 6 and len(label.tokens) < 20), None)
        is_of_another = label.text[-1] == ":" and opening in (None, "issuer") and any(r == "other" for r, _ in roles)
        return "other" if is_of_another and self._default not in ("depository", "guarantor") else opening

    def _name(self, at: int, organisation: Organisation, sentence: Lexed, label: Lexed | None) -> None:
        key, previous = name_key(organisation.name), self._namings[-1].at if self._namings else -200
        in_brackets = (previous == at - 2 or (at == 1 and bool(self._current.key))) and word_at(
            sentence.tokens, at - 1
        ) == "("
        heading = (label.text if label and at == 0 else sentence.text[: sentence.tokens[at].start])[-90:].lower()
        if (organisation.short and in_brackets) or "сокращ" in heading or "кратк" in heading:
            self._namings.append(Naming(at, self._current, organisation, certain=True))
            return
        role = self._role_by_words(at, previous, sentence, label)
        is_issuer = key == self._issuer_key
        if role == "issuer" and self._issuer_key and not is_issuer and not organisation.short:
            role = "other"
        certain = role is not None
        if role is None or (role != "issuer" and is_issuer and (at > 3 or role == "depository")):
            role = "issuer" if is_issuer else self._role_by_place(at, key, organisation)
        self._current, self._passing = Party(role, key), at > 1 and not certain
        self._namings.append(Naming(at, self._current, organisation, certain))

    def _role_by_words(self, at: int, previous: int, sentence: Lexed, label: Lexed | None) -> str | None:
        roles = self._roles(sentence, label)
        tokens = sentence.tokens
        for place in range(at + 1, min(at + 16, len(tokens))):
            if tokens[place].kind is Kind.ORGANISATION and not tokens[place].value.short:
                break
            if tokens[place].text == "далее" and (defined := [r for r, p in roles if place < p <= place + 5]):
                return defined[0]
        if word_at(tokens, at + 1) in ("является", "выступает", "-") and (
            after := [r for r, p in roles if p == at + 2]
        ):
            return after[0]
        if previous >= 0 and at - previous < 16 and word_at(tokens, at - 1) == "и":
            return self._current.role
        before = [(role, place) for role, place in roles if max(previous, at - _CUE_REACH) <= place < at]
        # «Агент Эмитента» is an agent; and the issuer is the subject of sentences about anyone.
        if others := [role for role, _ in before if role != "issuer"]:
            return (
                "other"
                if "other" in others and others[-1] == "depository" and self._default != "depository"
                else others[-1]
            )
        linked = (
            at == 0
            or (tokens[at].value.short and word_at(tokens, at - 1) == "(")
            or word_at(tokens, at - 1)
            in (
                "-",
                "является",
                "выступает",
                "означает",
                "понимается",
                "эмитента",
                "эмитент",
            )
        )
        return "issuer" if before and linked else None

    def _role_by_place(self, at: int, key: str, organisation: Organisation) -> str:
        current = self._current
        if key == current.key:
            return current.role
        if current.role == "issuer":
            unnamed = not self._issuer_key or (organisation.short and not self._is_named_in_text)
            return "issuer" if unnamed and not current.key else "other"
        if current.role == "guarantor" or self._default == "guarantor":
            return "guarantor" if at == 0 else "other"
        return "other" if current.key else current.role

    def _roles(self, sentence: Lexed, label: Lexed | None) -> list[tuple[str, int]]:
        shift = len(label.tokens) + 1 if label else 0
        found = [(phrase, shift) for phrase in (self._matcher.roles(label) if label else ())]
        found += [(phrase, 0) for phrase in self._matcher.roles(sentence)]
        roles, covered = [], -shift - 1
        for phrase, moved in found:
            if phrase.start - moved >= covered:
                roles.append((phrase.label, phrase.start - moved))
                covered = phrase.end - moved
        return roles
