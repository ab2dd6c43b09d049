-- Markov chains (docs/numeric/markov-chains.md)

CREATE FUNCTION markov_steady_state(rates float8[]) RETURNS float8[]
    AS 'MODULE_PATHNAME', 'reliamaint_markov_steady_state'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 100;
COMMENT ON FUNCTION markov_steady_state(float8[]) IS
    'The long-run probability of each state of a Markov chain, where rates[i][j] is the rate from state i to state j. The diagonal is ignored.';

CREATE FUNCTION markov_transient(rates float8[], initial float8[], elapsed float8) RETURNS float8[]
    AS 'MODULE_PATHNAME', 'reliamaint_markov_transient'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 1000;
COMMENT ON FUNCTION markov_transient(float8[], float8[], float8) IS
    'The probability of each state of a Markov chain after an elapsed time, which may be Infinity, from the initial probabilities.';

CREATE FUNCTION markov_mean_time(rates float8[], initial float8[], absorbing int[]) RETURNS float8
    AS 'MODULE_PATHNAME', 'reliamaint_markov_mean_time'
    LANGUAGE c IMMUTABLE STRICT PARALLEL SAFE COST 200;
COMMENT ON FUNCTION markov_mean_time(float8[], float8[], int[]) IS
    'The mean time until a Markov chain first reaches one of the absorbing states, numbered from 1. It is Infinity if the chain may never do so.';
