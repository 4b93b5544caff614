"""Writes the benchmark's input files. Every figure in them is made up, and the same on each run."""

from collections.abc import Sequence
from pathlib import Path

import duckdb


def _write(db: Path, sql: str, path: Path, options: str = "", **values: object) -> Path:
    with duckdb.connect(str(db), read_only=True) as connection:
        connection.execute("set enable_progress_bar = false")
        connection.execute("create temp macro draw(n, salt, top) as (hash(n, salt) % top)::bigint")
        connection.execute(
            f"copy ({sql}) to $path (header {options})", {"path": str(path), **values}
        )
    return path


def permits(db: Path, path: Path, rows: int, years: Sequence[int] = (2018,)) -> Path:
    """Process records with the columns and the mix of codes of a district extract."""
    sql = """
        with processes as (
            select
                range as n,
                range // 5 as facility,
                1 + draw(facility, 'place', 69) as gai,
                1 + draw(facility, 'industry', 10) as industry,
                1 + draw(range, 'code', 10) as code
            from range($rows)
        )
        select
            $years[1 + facility % len($years)] as year, gai, co, ab, dis,
            facility + 1 as facility_id,
            'MADE-UP WORKS ' || upper(to_base(facility, 36)) as facility_name,
            1 + n % 5 // 2 as device_id,
            1 + n % 5 as process_id,
            [3471, 3728, 3674, 3599, 7538, 2851, 2752, 3812, 9711, 8062][industry] as sic,
            [332813, 336413, 334413, 332710, 811111, 325510, 323111, 334511, 928110,
                622110][industry] as naics,
            [40188898, 40188898, 40188898, 40188898, 40100399, 40100307, 40100303, 40100203,
                40100251, 40200101][code] as scc,
            [22099530000000, 22099530000000, 22099530000000, 22099530000000, 22020481060000,
                22020432020000, 22020405000000, 22020633000000, 22020633280000,
                23099590000000][code] as eic,
            round(draw(n, 'tons', 1000000) / 1e6 * 20000 * len($years) / $rows, 9)::decimal(18, 9)
                as tog_tpy,
            round(-122 + draw(facility, 'lon', 6000000) / 1e6, 6) as lon,
            round(33 + draw(facility, 'lat', 8000000) / 1e6, 6) as lat
        from processes
        inner join regions using (gai)
        order by n
    """
    return _write(db, sql, path, rows=rows, years=list(years))


def employment(db: Path, path: Path, years: Sequence[int]) -> Path:
    """The plain layout, for every county and industry group."""
    sql = """
        select years.year, county_fips as county, industry_group,
            round(employees * (1 + draw(years.year, county_fips, 20) / 100)) as employees
        from employment, unnest($years) as years (year)
        where employment.year = 2018
        order by all
    """
    return _write(db, sql, path, years=list(years))


def national_census(db: Path, path: Path, rows: int) -> Path:
    """The Census bulk county layout: every county has the same tree of nested industry codes."""
    classes = [
        "n1_4",
        "n5_9",
        "n10_19",
        "n20_49",
        "n50_99",
        "n100_249",
        "n250_499",
        "n500_999",
        "n1000",
    ]
    sql = f"""
        with leaves as (
            select code as naics, 20 + draw(naics, 'jobs', 400) as emp
            from industry_codes
            where length(naics) = 6 and classification = 'naics2012'
            order by hash(naics) limit 230
        ),
        tree as (
            select
                case level
                    when 0 then '------'
                    when 2 then rpad(case naics[:2]
                        when '32' then '31' when '33' then '31' when '45' then '44'
                        when '49' then '48' else naics[:2] end, 6, '-')
                    else rpad(naics[:level], 6, '/')
                end as code,
                sum(emp) as emp
            from leaves, unnest([0, 2, 3, 4, 5, 6]) as levels (level)
            group by code
        ),
        counties as (
            select 1 + range // 58 as state, 1 + range % 58 * 2 as county
            from range(ceil($rows / (select count(*) from tree))::bigint)
        )
        select
            printf('%02d', least(state, 56)) as fipstate, printf('%03d', county) as fipscty,
            code as naics, null::varchar as empflag, 'G' as emp_nf,
            emp * (1 + draw(county, state, 9)) as emp, 'G' as qp1_nf,
            draw(code, county, 90000) as qp1, 'H' as ap_nf, draw(code, state, 400000) as ap,
            1 + emp // 20 as est,
            {", ".join(f"draw((code, county), '{name}', 9) as {name}" for name in classes)},
            0 as n1000_1, 0 as n1000_2, 0 as n1000_3, 0 as n1000_4,
            '93' as censtate, fipscty as cencty
        from counties, tree
        order by state, county, code
        limit $rows
    """
    quoted = ", force_quote (fipstate, fipscty, naics, emp_nf, qp1_nf, ap_nf, censtate, cencty)"
    return _write(db, sql, path, quoted, rows=rows)


def rules(db: Path, path: Path, rows: int, name: str = "Made-up") -> Path:
    """District limits, each on one kind of equipment and a rule of its own."""
    sql = """
        select
            concat($name, ' ', n) as rule, 1995 + draw(n, 'start', 30) as start_date,
            25 * (1 + draw(n, 'limit', 8)) as voc_limit_g_per_l, 0.8 as rule_effectiveness,
            districts[1 + n % len(districts)] as district,
            ['cold_cleaning', 'vapor_degreasing', 'handwiping'][1 + n % 3] as equipment
        from range($rows) as numbers (n), (
            select list(distinct dis order by dis) as districts from regions where not is_offshore
        )
        order by n
    """
    return _write(db, sql, path, rows=rows, name=name)
