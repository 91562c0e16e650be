-- What scripts/faults.sh adds to its own throwaway database.
CREATE SCHEMA faults;

-- Saving a result waits while the job is at its allowance, so that on no machine can the job outrun the faults.
CREATE TABLE faults.control AS SELECT 0 AS allowance, 0 AS spare_copies;

CREATE FUNCTION faults.hold() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
    WHILE (SELECT count(status) FROM buildings WHERE job_id = NEW.job_id) >= (SELECT allowance FROM faults.control) LOOP
        PERFORM pg_sleep(0.1);
    END LOOP;
    RETURN NEW;
END $$;
CREATE TRIGGER hold BEFORE UPDATE OF status ON buildings FOR EACH ROW EXECUTE FUNCTION faults.hold();

-- Every message is remembered, so that it can be sent again long after its step is done.
CREATE TABLE faults.sent AS SELECT job_id, type, body FROM outbox WITH NO DATA;

CREATE FUNCTION faults.copy() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
    INSERT INTO faults.sent VALUES (NEW.job_id, NEW.type, NEW.body);
    INSERT INTO outbox (job_id, type, body) SELECT NEW.job_id, NEW.type, NEW.body FROM faults.control, generate_series(1, spare_copies);
    RETURN NULL;
END $$;
CREATE TRIGGER copy AFTER INSERT ON outbox FOR EACH ROW WHEN (pg_trigger_depth() = 0) EXECUTE FUNCTION faults.copy();
