-- How a job's list is to be read, and how it was. A job that an earlier release read has no row.
CREATE TABLE job_readings (
    job_id      uuid    PRIMARY KEY REFERENCES jobs ON DELETE CASCADE,
    -- Once the upload has been read, this holds the very mapping that it was read with.
    request     json    NOT NULL,
    -- Every heading, for the reports.
    headings    json,
    -- What the pages show, which is of bounded size.
    reading     json,
    is_asking   boolean NOT NULL DEFAULT false,
    replaced_by uuid    REFERENCES jobs ON DELETE SET NULL
);

CREATE INDEX job_readings_by_replacement ON job_readings (replaced_by) WHERE replaced_by IS NOT NULL;

-- What an organisation has said that its headings and values mean. The subject is a hash of the heading, or of the column and value.
CREATE TABLE remembered_choices (
    organisation_id uuid        NOT NULL REFERENCES organisations ON DELETE CASCADE,
    subject         bytea       NOT NULL,
    id              uuid        NOT NULL DEFAULT gen_random_uuid(),
    choice          json        NOT NULL,
    used_at         timestamptz NOT NULL DEFAULT now(),
    PRIMARY KEY (organisation_id, subject)
);
