-- Documents are json, not jsonb, which refuses the \u0000 that a user's text may hold.

CREATE TABLE jobs (
    id              uuid        PRIMARY KEY,
    file_name       text        NOT NULL,
    upload_sha256   bytea       NOT NULL,
    idempotency_key text        CONSTRAINT jobs_idempotency_key UNIQUE,
    status          text        NOT NULL DEFAULT 'queued',
    problems        json,
    created_at      timestamptz NOT NULL DEFAULT now(),
    finished_at     timestamptz
);

CREATE INDEX jobs_newest ON jobs (created_at DESC, id DESC);

-- The upload, and the reports made from it.
CREATE TABLE job_files (
    job_id  uuid  NOT NULL REFERENCES jobs ON DELETE CASCADE,
    name    text  NOT NULL,
    content bytea NOT NULL,
    PRIMARY KEY (job_id, name)
);

-- Keyed by position in the file, since an id may be missing or repeated.
CREATE TABLE buildings (
    job_id      uuid    NOT NULL REFERENCES jobs ON DELETE CASCADE,
    position    integer NOT NULL,
    chunk       integer NOT NULL,
    building_id text    NOT NULL,
    name        text    NOT NULL,
    input       json    NOT NULL,
    status      text,
    result      json,
    PRIMARY KEY (job_id, position),
    CHECK ((status IS NULL) = (result IS NULL))
);

CREATE INDEX buildings_by_chunk ON buildings (job_id, chunk);

-- The work that a job is owed. A message only prompts a worker to look here.
CREATE TABLE steps (
    job_id       uuid        NOT NULL REFERENCES jobs ON DELETE CASCADE,
    kind         text        NOT NULL,
    number       integer     NOT NULL,
    queued_at    timestamptz NOT NULL DEFAULT statement_timestamp(),
    attempts     integer     NOT NULL DEFAULT 0,
    worker       text,
    active_at    timestamptz,
    lease        uuid,
    leased_until timestamptz,
    done_at      timestamptz,
    PRIMARY KEY (job_id, kind, number)
);

CREATE INDEX steps_unfinished ON steps (job_id) WHERE done_at IS NULL;
CREATE INDEX steps_by_activity ON steps (active_at);

-- Messages that were committed with a change of state, and that the broker has not yet confirmed.
CREATE TABLE outbox (
    id     bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    job_id uuid   NOT NULL REFERENCES jobs ON DELETE CASCADE,
    type   text   NOT NULL,
    body   json   NOT NULL
);

CREATE INDEX outbox_by_job ON outbox (job_id);
