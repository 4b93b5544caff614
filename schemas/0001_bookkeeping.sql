-- What is installed in this file, and what users have loaded into it.

create table installation (
    toolkit_version varchar not null,
    content_checksum varchar not null
);
comment on table installation is
'The toolkit that last built this file, and one checksum over its SQL and seeds.';

create table view_versions (
    name varchar primary key,
    object_type varchar not null check (object_type in ('view', 'table', 'macro', 'table macro')),
    interface varchar not null check (interface in ('public', 'internal')),
    path varchar not null,
    checksum varchar not null,
    toolkit_version varchar not null,
    build_order integer not null,
    depends_on varchar[] not null,
    stored_tables varchar[] not null
);
comment on table view_versions is
'Each installed view and macro: its checksum, what it reads, and the stored tables beneath it.';

create table seed_versions (
    name varchar primary key,
    path varchar not null,
    checksum varchar not null
);
comment on table seed_versions is 'Each seed table and the checksum of the file that filled it.';

create table load_log (
    load_id integer primary key,
    kind varchar not null,
    file_name varchar not null,
    checksum varchar not null,
    options varchar not null,
    layout varchar not null,
    replaces boolean not null,
    loaded_at timestamp not null,
    unloaded_at timestamp,
    toolkit_version varchar not null,
    rows_read bigint not null,
    rows_stored bigint not null,
    rows_set_aside bigint not null,
    rows_current bigint not null,
    warnings varchar[] not null
);
comment on table load_log is 'One row per load. Query it through the loads view.';
