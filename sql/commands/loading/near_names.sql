-- A new name that is nearly an old one supersedes nothing, and splits what was meant as one.
-- Numbers and lone letters tell names apart on purpose, as in plan_a and plan_b.
insert into findings by name
with spellings as (
    select
        name,
        bool_or(is_held) as is_held,
        count(*) as uses,
        min(source_file) as source_file,
        min(source_row) as source_row,
        regexp_replace(lower(name), '[^\pL\pN]', '', 'g') as letters,
        regexp_extract_all(
            lower(regexp_replace(name, '(\p{Ll})(\p{Lu})|[^\pL\pN]', '\1 \2', 'g')),
            '\pN+|\b\pL\b'
        ) as marks
    from given_names
    where name is not null
    group by name
),

neighbours as (
    select
        fresh.name,
        known.name as known_name
    from spellings as fresh
    inner join spellings as known using (letters)
    where not fresh.is_held
    union
    select
        fresh.name,
        known.name as known_name
    from spellings as fresh
    inner join spellings as known using (marks)
    where
        not fresh.is_held and greatest(len(fresh.letters), len(known.letters)) >= 3
        and damerau_levenshtein(fresh.letters, known.letters) <= 1 + (len(known.letters) >= 12)::int
)

select
    'warning' as severity,
    'near name' as topic,
    fresh.source_file,
    fresh.source_row,
    $heading as column_name,
    fresh.name as value,
    concat(
        'this is nearly "', arg_min(known.name, (not known.is_held, -known.uses, known.name)),
        '", but counts as another ', $noun, '. If it is a slip, unload this load and correct it'
    ) as message
from neighbours
inner join spellings as fresh on neighbours.name = fresh.name
inner join spellings as known on neighbours.known_name = known.name
where
    -- Of two new names, the rarer is the likelier slip.
    (known.is_held or (known.uses, fresh.name) > (fresh.uses, known.name))
    -- A rule's name is compared without its case.
    and not ($heading = 'rule' and lower(fresh.name) = lower(known.name))
group by fresh.source_file, fresh.source_row, fresh.name;
