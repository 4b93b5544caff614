-- {% include 'loading/pair_names.sql' %}

insert into findings by name
with judged as (
    select
        source_file,
        source_row,
        case
            when limits > 0 and control_efficiency is not null
                then [
                    'control_efficiency', control_efficiency::varchar,
                    'the row has both a limit and an efficiency. Keep one; where a rule offers a '
                    || 'choice, give the one that most sources take'
                ]
            when limits > 1
                then ['voc_limit_g_per_l', null, 'the limit is given twice. Keep one column of it']
            when limits = 0 and control_efficiency is null
                then [
                    'voc_limit_g_per_l', null,
                    'the row has neither a limit nor a control_efficiency. Give one: a ban is an '
                    || 'efficiency of 1, and an exemption one of 0'
                ]
            when voc_limit_g_per_l > 2000
                then ['voc_limit', voc_limit, 'no solvent is this dense. Check the unit']
            when (rule_effectiveness_low is null) != (rule_effectiveness_high is null)
                then [
                    'rule_effectiveness_low', null,
                    'a range needs both rule_effectiveness_low and rule_effectiveness_high. Give '
                    || 'both or neither'
                ]
            when rule_effectiveness not between rule_effectiveness_low and rule_effectiveness_high
                then [
                    'rule_effectiveness', rule_effectiveness::varchar,
                    'this is outside its own range. Correct it, or the range'
                ]
        end as fault
    from staged
)

select
    'error' as severity,
    source_file,
    source_row,
    fault[1] as column_name,
    fault[2] as value,
    fault[3] as message
from judged
where fault is not null;

insert into findings by name
select
    'warning' as severity,
    'date' as topic,
    source_file,
    source_row,
    'start_date' as column_name,
    doubtful_date as value,
    concat('read month first, as ', start_date, '. Write it that way to be sure') as message
from staged
where doubtful_date is not null;

insert into findings by name
select
    'warning' as severity,
    'unit' as topic,
    source_file,
    source_row,
    printf(
        'a limit of %g g/L is far below any rule''s. If it is in pounds a gallon, head the column '
        || 'voc_limit_lb_per_gal',
        voc_limit_g_per_l
    ) as message
from staged
where voc_limit_g_per_l > 0 and voc_limit_g_per_l < 8;
