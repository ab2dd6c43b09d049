EXTENSION = reliamaint
ROOT := $(patsubst %/,%,$(dir $(firstword $(MAKEFILE_LIST))))
EXTVERSION := $(shell sed -n "s/^default_version = '\(.*\)'/\1/p" $(ROOT)/reliamaint.control)
found = $(patsubst $(ROOT)/%,%,$(sort $(shell find $(ROOT)/$(1) -name '$(2)')))

MODULE_big = reliamaint
CORE_OBJS := $(patsubst %.c,%.o,$(call found,src/core,*.c))
OBJS := $(CORE_OBJS) $(patsubst %.c,%.o,$(call found,src/pg,*.c))
UNIT_OBJS := $(patsubst %.c,%.o,$(call found,test/unit,*.c))

# Until a version is released, its install and update scripts are built from sql/<topic>.
DATA = $(call found,sql/released,*.sql)
LAST_RELEASE := $(lastword $(shell ls $(ROOT)/sql/released | sed -n 's/^reliamaint--\([0-9.]*\)\.sql$$/\1/p' | sort -V))
ifneq ($(EXTVERSION),$(LAST_RELEASE))
DATA_built = sql/reliamaint--$(EXTVERSION).sql sql/reliamaint--$(LAST_RELEASE)--$(EXTVERSION).sql
endif
REGRESS = $(basename $(notdir $(call found,expected,*.out)))
REGRESS_OPTS = --load-extension=reliamaint --encoding=UTF8

GSL_LIBS = -lgsl -lgslcblas -lm
PG_CPPFLAGS = -I$(ROOT)/src
PG_CFLAGS = -std=gnu11 -fvisibility=hidden -fno-math-errno -Wno-declaration-after-statement -MMD -MP
SHLIB_LINK = $(GSL_LIBS)
EXTRA_CLEAN = .build $(UNIT_OBJS) $(OBJS:.o=.d) $(UNIT_OBJS:.o=.d) fleet_report.html
# JIT has nothing to gain from inlining these functions, and bitcode would need clang.
override with_llvm = no

PG_CONFIG ?= pg_config
export PG_CONFIG
PGXS := $(wildcard $(shell $(PG_CONFIG) --pgxs 2>/dev/null))
ifneq ($(PGXS),)
include $(PGXS)
-include $(OBJS:.o=.d) $(UNIT_OBJS:.o=.d)
else
# The commands below install what is missing, so they must parse without PostgreSQL.
all install installcheck clean:
	$(error PGXS was not found. Install the headers of the PostgreSQL server and GSL, or set PG_CONFIG. \
		On Debian: apt install gcc postgresql-server-dev-all libgsl-dev)
endif

# A folder changes when a file leaves it.
SQL_SOURCES := $(wildcard $(ROOT)/sql/*/*.sql $(ROOT)/sql/*/. $(ROOT)/src/packaging/*)
sql/reliamaint--$(EXTVERSION).sql: $(SQL_SOURCES)
	$(ROOT)/src/packaging/scripts.sh install > $@
sql/reliamaint--%--$(EXTVERSION).sql: $(SQL_SOURCES)
	$(ROOT)/src/packaging/scripts.sh update $* > $@

$(UNIT_OBJS): override CPPFLAGS += -I$(ROOT)/test/unit
.build/unit: $(CORE_OBJS) $(UNIT_OBJS)
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $^ $(GSL_LIBS) -o $@

.PHONY: deb dist reference freeze
.PHONY: demo psql test test-sanitized test-release test-pg17 lint format bench crosscheck bounds-coverage schedule-trial fuzz
demo psql:
	@test/demo.sh $@
test:
	@test/run.sh plain '$(value ONLY)'
test-sanitized test-release:
	@test/run.sh $(@:test-%=%) '$(value ONLY)'
test-pg17:
	@test/pg17.sh '$(value ONLY)'
lint:
	@test/lint.sh '$(value ONLY)'
bench:
	@test/bench/run.sh '$(value ONLY)'
crosscheck:
	@test/crosscheck/run.sh
bounds-coverage:
	@test/crosscheck/coverage.sh
schedule-trial:
	@test/crosscheck/schedule/run.sh '$(value ONLY)'
fuzz:
	@test/fuzz/run.sh $(ONLY)
format:
	@find src test -name '*.[ch]' -exec clang-format -i {} +
reference:
	@test/reference.sh
freeze:
	@test/release/freeze.sh
deb:
	@src/packaging/deb.sh $(EXTVERSION)
dist:
	@src/packaging/dist.sh $(EXTVERSION)
