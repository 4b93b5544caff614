insert into findings by name
select
    'error' as severity,
    source_file,
    source_row,
    concat(
        'this overlaps ', other_estimate, ': both cover ', cell, '. Narrow one',
        if(other_load_id = load_id, '', concat(', or `solvent unload ', other_load_id, '`'))
    ) as message
from local_overlaps
where load_id = $load_id;

create temp table reach as
select
    estimates.source_file,
    estimates.source_row,
    estimates.year,
    estimates.tog_tpy,
    estimates.rog_tpy,
    count(covered.eic) as cells,
    count(model.eic) as modelled_cells,
    count(covered.eic) filter (model.eic is null and not regions.is_offshore) as missing_cells,
    max(covered.rog_fraction) as most_fraction,
    sum(model.area_tog_tpy * if(estimates.rog_tpy is null, 1, covered.rog_fraction)) as model_tpy
from current_local_estimates as estimates
left join local_coverage as covered using (load_id, source_file, source_row)
left join regions on covered.gai = regions.gai
left join subtraction_passes as model
    on estimates.year = model.year and covered.gai = model.gai and covered.eic = model.eic
where estimates.load_id = $load_id
group by all;

insert into findings by name
select
    'error' as severity,
    source_file,
    source_row,
    case
        when cells = 0
            then
                'this equipment and solvent are not a pair of the model. Add it with '
                || '`solvent load pairs FILE`'
        when modelled_cells = 0 and missing_cells = 0
            then 'this place is offshore, where there are no area sources. Load its permits'
        when modelled_cells = 0
            then concat(
                'this place has no inventory in ', year, '. Load its employment, or run ',
                '`solvent carry --year ', year, '`'
            )
        when rog_tpy is not null and most_fraction = 0
            then 'the solvents that this row covers have no ROG. Give tog_tpy'
    end as message
from reach
where message is not null;

insert into findings by name
select
    'warning' as severity,
    'spread' as topic,
    source_file,
    source_row,
    case
        when missing_cells > 0
            then concat(
                'part of this place has no employment in ', year, ', so the whole figure goes to ',
                'the rest. `solvent carry --year ', year, '` fills the gap'
            )
        when model_tpy <= 1e-9 and modelled_cells > 1 and coalesce(tog_tpy, rog_tpy) > 0
            then
                'the model has no area tons here to spread the figure by, so it is spread by the '
                || 'gross tons, or failing those by the size of each region'
    end as message
from reach
where message is not null;

insert into findings by name
select
    'info' as severity,
    printf(
        'In %d, %,.2f tons of %s replace the model''s %,.2f.',
        year, sum(coalesce(tog_tpy, rog_tpy)), if(rog_tpy is null, 'TOG', 'ROG'),
        coalesce(sum(model_tpy), 0)
    ) as message
from reach
group by year, if(rog_tpy is null, 'TOG', 'ROG')
order by message;
