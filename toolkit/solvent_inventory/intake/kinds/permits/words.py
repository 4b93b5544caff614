"""Solvents, equipment and pollutants, as permits describe them.

A chemical is found by a name or CAS number that is on record, and never by a near spelling.
"""

import re
from contextlib import suppress
from dataclasses import dataclass, field

from ....database import Connection, codes, rows
from ....database.spellings import Code, Parser, Refused, key, singular_key
from ....errors import closest
from ...reading.cells import SetAside


@dataclass(frozen=True)
class Solvent:
    """Stored as its name, which the loading SQL looks up. Two agree if their groups do."""

    solvent_group: str
    name: str = field(compare=False)

    def __str__(self) -> str:
        return self.name


# Words that say how a solvent is sold, and not what it is.
_GRADE = re.compile(
    r"\b(odou?rless|low.odou?r|anhydrous|technical|tech|reagent|acs|usp|electronic|industrial"
    r"|grade|virgin|recycled|reclaimed|pure|neat|stabili[sz]ed|solvent|cleaner|cleaning solution"
    r"|type (i{1,3}|iv|[1-4])|cas( no| number)?|66/3|(190|200) proof)\b",
    re.I,
)
_STRENGTH = re.compile(r"(?<![\w.])(\d{1,3}(?:\.\d+)?) ?\+? ?%")
_LEAST_PURE_PERCENT = 90
_UNKNOWN_SOLVENT = (
    "this is not a solvent on record, and none is guessed from a spelling or a trade name. Give "
    "the chemical, CAS number or solvent group from its data sheet, here or under "
    "[values.solvent_group] in a --mapping file"
)


def _cas_key(text: str) -> str | None:
    found = re.fullmatch(r"0*(\d{2,7})-?(\d\d)-?(\d)(\.0+)?", text.strip())
    return found and "".join(found.groups()[:3])


class _Solvents:
    def __init__(self, connection: Connection) -> None:
        groups = rows(connection, "select solvent_group, description from known_solvent_groups")
        self.by_name = {
            singular_key(name): Solvent(names[0], names[0]) for names in groups for name in names
        }
        self.by_cas: dict[str | None, Solvent] = {}
        # Later spellings win: today's chemicals over the survey's catch-alls that list them.
        for name, code, group, cas_numbers, names in rows(
            connection,
            "select solvent, solvent_code, solvent_group, cas_numbers, names from known_solvents "
            "order by solvent_code nulls last",
        ):
            solvent = Solvent(group, name)
            self.by_name |= {singular_key(one): solvent for one in (*names, code) if one}
            self.by_cas |= dict.fromkeys(map(_cas_key, cas_numbers), solvent)
        # A group's name means the group, unless it is that of one chemical in it, as PERC is.
        chemicals = {(one.solvent_group, one.name) for one in self.by_cas.values()}
        for group, description in groups:
            for spelling in map(singular_key, (group, description)):
                if (group, self.by_name[spelling].name) not in chemicals:
                    self.by_name[spelling] = Solvent(group, group)

    def parse(self, text: str) -> Solvent | None:
        if key(text) in codes.UNSTATED:
            return None
        if found := self._one(text):
            return found
        bracketed = re.fullmatch(r"(.+?)\s*\(([^()]+)\)", text)
        parts = bracketed.groups() if bracketed else re.split(r"/|&|\+| and ", text)
        named = [self._one(part) for part in parts]
        # "Brand (n-propyl bromide)" says what the product is. "Acetone (substitute)" does not.
        if bracketed and named[1] and not named[0] and not _DENIAL.search(parts[0]):
            return named[1]
        known = [one for one in named if one]
        if len(known) < len(parts):
            raise Refused(_UNKNOWN_SOLVENT)
        if len(set(known)) > 1:
            raise Refused("this names solvents of two groups. Split the row, or use misc_blends")
        group = known[0].solvent_group
        return known[0] if len({one.name for one in known}) == 1 else Solvent(group, group)

    def _one(self, text: str) -> Solvent | None:
        if found := self._exactly(text):
            return found
        found = self._exactly(_GRADE.sub(" ", _STRENGTH.sub(" ", text)).strip(" ,:#()"))
        is_diluted = any(float(share) < _LEAST_PURE_PERCENT for share in _STRENGTH.findall(text))
        return Solvent(found.solvent_group, found.solvent_group) if found and is_diluted else found

    def _exactly(self, text: str) -> Solvent | None:
        if re.fullmatch(r"[-\d.,\s]+", text):
            code = re.fullmatch(r"(\d{3})([.,]0+)?", text.strip())
            return self.by_name.get(code[1]) if code else self.by_cas.get(_cas_key(text))
        return self.by_name.get(singular_key(text))


_DENIAL = re.compile(
    r"\b(no|non|not|free|without|except|formerly|replac\w*|substitute|alternative)\b", re.I
)
# Each of these says what the equipment is, whatever else the description holds.
_DESCRIBED = {
    "vapor_degreasing": r"vapou?r (phase )?(solvent )?(degreas|clean)\w*|otvd",
    "cold_cleaning": r"cold (solvent )?(clean|degreas|dip)\w*|remote reservoir|sink on a? ?drum"
    r"|gun (clean|wash)\w*",
    "handwiping": r"(hand ?)?wip(e|es|ing|edown)|(rag|swab) cleaning",
}
# These are cold cleaners unless they are called something else.
_WASHER = r"parts? (wash|clean)(er|ers|ing)|(brake|cabinet|spray) washers?|solvent sinks?"
# A tank can hold paint or acid, so the rest of its description must speak of cleaning alone.
_TANK = (
    r"(dip|immersion|soak|ultrasonic|solvent (wash|cleaning)) "
    r"(tanks?|baths?|cleaners?|cleaning|degreasers?)"
)
_OF_CLEANING = (
    r"solvent|clean(er|ing)|degreas(er|ing)|parts?|batch|unheated|small|large|tanks?|no|unit"
    r"|gal(lons?)?|\d+|[a-z]"
)


def mostly_equipment(texts: list[str]) -> bool:
    said = "|".join((*_DESCRIBED.values(), _WASHER, _TANK))
    return 2 * sum(bool(re.search(rf"\b({said})\b", text, re.I)) for text in texts) > len(texts)


def _equipment(connection: Connection) -> Parser:
    by_name, solvents = codes.EQUIPMENT.parser(connection), _Solvents(connection)

    def parse(text: str) -> object:
        with suppress(Refused):
            return by_name(text)
        words = " ".join(re.findall(r"[a-z]+|\d+", text.lower()))
        kinds = {kind for kind, said in _DESCRIBED.items() if re.search(rf"\b({said})\b", words)}
        rest, tanks = re.subn(rf"\b({_TANK})\b", "", words)
        rest = re.sub(rf"\b({_OF_CLEANING})\b", "", rest).strip()
        is_tank = tanks and (not rest or singular_key(rest) in solvents.by_name)
        is_washer = re.search(rf"\b({_WASHER})\b", words) and not re.search("vapou?r", words)
        if not kinds and (is_tank or is_washer):
            kinds = {"cold_cleaning"}
        # "No. 2" numbers a unit, and "non-halogenated" is said of its solvent.
        plain = re.sub(r"\bno \d|\bnon (halogenated|voc|chlorinated|boiling)|lint free", "", words)
        if len(kinds) != 1 or _DENIAL.search(plain):
            raise Refused(
                "this does not name one kind of equipment. Give cold_cleaning, vapor_degreasing, "
                "handwiping or unknown, here or under [values.equipment] in a --mapping file"
            )
        return kinds.pop()

    return parse


# The numbers are CEIDARS pollutant ids.
_NAMES_OF_TOTAL = {
    "TOG": (
        *("tog", "43101", "totalorganicgas", "totalorganicgases", "totalorganics"),
        *("toc", "totalorganiccompounds"),
    ),
    "ROG": ("rog", "16113", "reactiveorganicgas", "reactiveorganicgases", "roc"),
    "VOC": ("voc", "vocs", "43104", "volatileorganiccompound", "volatileorganiccompounds"),
}
_TOTAL_OF_NAME = {name: code for code, names in _NAMES_OF_TOTAL.items() for name in names}


def pollutants(*others: str) -> Code:
    """TOG, ROG, VOC, or the name of a solvent. `others` are known to be none of them."""

    def parser(connection: Connection) -> Parser:
        compounds: dict[str | None, str] = {}
        for name, cas_numbers, names in rows(
            connection, "select solvent, cas_numbers, names from known_solvents"
        ):
            spellings = (*map(singular_key, names), *map(_cas_key, cas_numbers))
            compounds |= dict.fromkeys(spellings if cas_numbers else (), name)
        # The survey's short name for methylene chloride would here be methane or methanol.
        del compounds["meth"]

        def parse(text: str) -> object:
            parts = [
                re.sub(r"[.,]0+$|,(?=\d{3}$)", "", part)
                for part in (text, *re.split(r"[()]| - ", text))
            ]
            if total := next(filter(None, map(_TOTAL_OF_NAME.get, map(key, parts))), None):
                return total
            for part in parts:
                if compound := compounds.get(_cas_key(part) or singular_key(part)):
                    return compound
            # A slip in one of these names must not pass for another pollutant.
            guess = closest(key(text), [name for name in _TOTAL_OF_NAME if name.isalpha()], 0.8)
            is_jumbled = sorted(key(text).replace("0", "o")) in map(sorted, ("tog", "rog", "voc"))
            if (guess or is_jumbled) and key(text) not in others:
                raise Refused("this is close to TOG, ROG or VOC, but none of them. Correct it")
            raise SetAside("other pollutants", list_values=True)

        return parse

    return Code(parser, selects_rows=True)


SOLVENT = Code(lambda connection: _Solvents(connection).parse)
EQUIPMENT = Code(_equipment)
