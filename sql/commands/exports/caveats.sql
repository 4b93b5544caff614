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
            when count(distinct county_fips) < 58
                then concat('It covers ', count(distinct county_fips), ' of the 58 counties.')
        end
    ] as sentences
from snapshot_inventory
