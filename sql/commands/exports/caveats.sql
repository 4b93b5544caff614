-- What a file must say of itself, since it travels without its manifest. SMOKE searches header
-- lines for keywords such as YEAR, so these sentences avoid them.
select
    [
        case
            when max(year - factor_year) filter (gross_tog_tpy > 0) > 5
                then concat('The solvent mix dates from ', min(factor_year), '.')
        end,
        case
            when bool_or(employment_basis = 'reconstructed') then 'Employment is reconstructed.'
        end,
        case
            when bool_or(employment_basis = 'carried')
                then 'Employment is carried from other data, not reported.'
        end,
        case
            when bool_or(rules_tog_tpy != 0)
                then 'Adopted rules are applied. A ban adds no replacement solvent.'
        end,
        case
            when 'unread_rules' in (select snapshot_audits.audit from snapshot_audits)
                then 'A district rule is missing, so the tons are too high.'
        end,
        case when bool_or(local_tog_tpy != 0) then 'Local estimates replace part of the model.' end,
        case
            when count(distinct county_fips) < 58
                then concat('It covers ', count(distinct county_fips), ' of the 58 counties.')
        end
    ] as sentences
from snapshot_inventory
