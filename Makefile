EXTENSION = reliamaint
ROOT := $(patsubst %/,%,$(dir $(firstword $(MAKEFILE_LIST))))
EXTVERSION := $(shell sed -n "s/^default_version = '\(.*\)'/\1/p" $(ROOT)/reliamaint.control)
here = $(patsubst $(ROOT)/%,%,$(sort $(wildcard $(addprefix $(ROOT)/,$(1)))))

MODULE_big = reliamaint
CORE_OBJS := $(patsubst %.c,%.o,$(call here,src/core/*.c src/core/*/*.c))
OBJS = $(CORE_OBJS) $(patsubst %.c,%.o,$(call here,src/pg/*.c src/pg/*/*.c))
UNIT_OBJS := $(patsubst %.c,%.o,$(call here,test/unit/*.c))

# The fragments make the first release's script. Later versions are reached by update scripts.
DATA_built = sql/reliamaint--0.1.0.sql
DATA = $(call here,sql/reliamaint--*--*.sql)
REGRESS = $(filter-out reliamaint--%,$(basename $(notdir $(call here,sql/*.sql))))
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
	$(error PGXS was not found. Install postgresql-server-dev-15 and libgsl-dev, or set PG_CONFIG)
endif

$(DATA_built): $(addprefix $(ROOT)/,$(call here,sql/install/*.sql))
	cat $^ > $@

.build/unit: $(CORE_OBJS) $(UNIT_OBJS)
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $^ $(GSL_LIBS) -o $@

.PHONY: deb dist reference freeze
.PHONY: demo psql test test-sanitized test-release lint format bench crosscheck bounds-coverage fuzz
demo psql:
	@test/demo.sh $@
test:
	@test/run.sh plain '$(value ONLY)'
test-sanitized test-release:
	@test/run.sh $(@:test-%=%) '$(value ONLY)'
lint:
	@test/lint.sh '$(value ONLY)'
bench:
	@test/bench/run.sh '$(value ONLY)'
crosscheck:
	@test/crosscheck/run.sh
bounds-coverage:
	@test/crosscheck/coverage.sh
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
dist: $(DATA_built)
	git archive --prefix=reliamaint-$(EXTVERSION)/sql/ --add-file=$< \
		--prefix=reliamaint-$(EXTVERSION)/ --output=reliamaint-$(EXTVERSION).zip HEAD
