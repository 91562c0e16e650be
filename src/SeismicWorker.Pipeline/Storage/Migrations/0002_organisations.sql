CREATE TABLE organisations (
    id         uuid        PRIMARY KEY,
    name       text        NOT NULL UNIQUE,
    created_at timestamptz NOT NULL DEFAULT now()
);

INSERT INTO organisations (id, name) VALUES ('00000000-0000-0000-0000-000000000001', 'default');

ALTER TABLE jobs
    ADD organisation_id uuid NOT NULL DEFAULT '00000000-0000-0000-0000-000000000001' REFERENCES organisations,
    ADD read_at         timestamptz,
    DROP CONSTRAINT jobs_idempotency_key,
    ADD CONSTRAINT jobs_idempotency_key UNIQUE (organisation_id, idempotency_key);

ALTER TABLE jobs ALTER organisation_id DROP DEFAULT;

DROP INDEX jobs_newest;
CREATE INDEX jobs_newest ON jobs (organisation_id, created_at DESC, id DESC);

ALTER TABLE job_files ADD gzipped boolean NOT NULL DEFAULT false;

ALTER TABLE buildings
    ADD finished_at timestamptz,
    ADD timeouts    integer NOT NULL DEFAULT 0,
    -- Set only on a result that a later job may take.
    ADD reuse_key   bytea,
    ADD reused      boolean NOT NULL DEFAULT false,
    -- The rest is what lists show and sort by. Rows from before this migration get it when they are first listed,
    -- since PostgreSQL cannot look inside a document that holds \u0000.
    ADD list_group  integer,
    ADD sort_key    double precision[],
    ADD grade       text,
    ADD mode        text,
    ADD listing     json,
    ADD problems    json,
    ADD errors      integer,
    ADD warnings    integer;

CREATE INDEX buildings_reusable ON buildings (reuse_key) WHERE reuse_key IS NOT NULL;
CREATE INDEX buildings_by_finish ON buildings (finished_at) WHERE finished_at IS NOT NULL;

-- A building's full assessment, made on request; or why there is none.
CREATE TABLE building_details (
    job_id   uuid    NOT NULL,
    position integer NOT NULL,
    result   json,
    workbook bytea,
    reason   text,
    PRIMARY KEY (job_id, position),
    FOREIGN KEY (job_id, position) REFERENCES buildings ON DELETE CASCADE,
    CHECK ((result IS NULL) = (workbook IS NULL) AND (result IS NULL) <> (reason IS NULL))
);

-- A chunk with no queued_at is held back, until one before it is taken.
ALTER TABLE steps ALTER queued_at DROP NOT NULL;
CREATE INDEX steps_held_back ON steps (job_id, number) WHERE queued_at IS NULL;

-- Running totals, which outlive the jobs. Each is spread over a few rows, so that workers do not queue for one.
CREATE TABLE tallies (
    name  text    NOT NULL,
    shard integer NOT NULL DEFAULT pg_backend_pid() % 16,
    total bigint  NOT NULL,
    PRIMARY KEY (name, shard)
);
