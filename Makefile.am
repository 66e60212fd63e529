WARNINGS = -Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes -Wformat=2 -Wno-format-nonliteral
AM_CPPFLAGS = -D_GNU_SOURCE -I$(srcdir) $(PCRE2_CFLAGS) $(JANSSON_CFLAGS) $(ZLIB_CFLAGS) $(patsubst -I%,-isystem %,$(GRAPHVIZ_CFLAGS) $(LIBEDIT_CFLAGS) $(MPI_CFLAGS) $(XML_CFLAGS))
AM_CFLAGS = -std=c11 -pthread $(WARNINGS)
AM_LDFLAGS = -Wl,--as-needed
ARFLAGS = cr

# One archive for each folder. A command links only the members, and so the libraries, that it uses.
noinst_LIBRARIES = libsupport.a liblts.a liblotos.a libebbttl.a libchecker.a libconformance.a
CORE = liblts.a libsupport.a $(ZLIB_LIBS)

bin_PROGRAMS = lotos2lts ebbcheck ltscat ltsreduce ltsequiv
lotos2lts_SOURCES = lotos-frontend/lotos2lts.c
lotos2lts_LDADD = liblotos.a $(CORE)
ebbcheck_SOURCES = checker/ebbcheck.c
ebbcheck_LDADD = libchecker.a libebbttl.a $(CORE) $(PCRE2_LIBS) $(JANSSON_LIBS)

ltscat_SOURCES = conformance/ltscat.c
ltscat_LDADD = libconformance.a libebbttl.a $(CORE) $(PCRE2_LIBS)
ltsreduce_SOURCES = conformance/ltsreduce.c
ltsreduce_LDADD = $(CORE)
ltsequiv_SOURCES = conformance/ltsequiv.c
ltsequiv_LDADD = libconformance.a $(CORE) $(JANSSON_LIBS)

if HAVE_GRAPHVIZ
noinst_LIBRARIES += libdot.a
bin_PROGRAMS += lts2dot
lts2dot_SOURCES = dot-export/lts2dot.c
lts2dot_LDADD = libdot.a $(CORE) $(GRAPHVIZ_LIBS)
endif

if HAVE_LIBEDIT
noinst_LIBRARIES += libsimulator.a
bin_PROGRAMS += lotossim
lotossim_SOURCES = lotos-frontend/simulator/lotossim.c
lotossim_LDADD = libsimulator.a liblotos.a $(CORE) $(LIBEDIT_LIBS)
endif

if HAVE_MPI
noinst_LIBRARIES += libdistributed.a
bin_PROGRAMS += lotos2lts-mpi
lotos2lts_mpi_SOURCES = lotos-frontend/lotos2lts_mpi.c
lotos2lts_mpi_LDADD = libdistributed.a liblotos.a $(CORE) $(MPI_LIBS)
endif

if HAVE_XML
TIMED = libtimed.a libchecker.a libebbttl.a $(CORE) $(XML_LIBS) $(PCRE2_LIBS) $(JANSSON_LIBS) -lm
noinst_LIBRARIES += libtimed.a libnets.a
bin_PROGRAMS += tpn2lts
tpn2lts_SOURCES = timed/nets/tpn2lts.c
tpn2lts_LDADD = libnets.a $(TIMED)
noinst_PROGRAMS = bench/regions
bench_regions_LDADD = libnets.a $(TIMED)

noinst_LIBRARIES += libautomata.a libtacheck.a
bin_PROGRAMS += tacheck
tacheck_SOURCES = timed/queries/tacheck.c
tacheck_LDADD = libtacheck.a libautomata.a $(TIMED)

if HAVE_BUDDY
noinst_LIBRARIES += libsymbolic.a
bin_PROGRAMS += tpncheck
tpncheck_SOURCES = timed/nets/tpncheck.c
tpncheck_LDADD = libsymbolic.a libnets.a $(TIMED) -lbdd
endif

if HAVE_PPL
POLYHEDRA = libpolyhedra.a libautomata.a $(TIMED) -lppl_c
noinst_LIBRARIES += libpolyhedra.a libparametric.a libpower.a
bin_PROGRAMS += paramcheck powercheck
paramcheck_SOURCES = timed/parametric/paramcheck.c
paramcheck_LDADD = libparametric.a $(POLYHEDRA)
powercheck_SOURCES = timed/power/powercheck.c
powercheck_LDADD = libpower.a $(POLYHEDRA)

EXTRA_PROGRAMS = tests/fuzz/core tests/fuzz/timed
FUZZ_COMMON = tests/fuzz/reader.h tests/fuzz/sweep.c tests/fuzz/sweep.h tests/fuzz/target.c
FUZZ_LINKING = -fsanitize=fuzzer -Wl,--wrap=xmlParseDocument,--wrap=xmlFreeDoc
tests_fuzz_core_SOURCES = tests/fuzz/core.c $(FUZZ_COMMON)
tests_fuzz_core_LDADD = liblotos.a $(TIMED)
tests_fuzz_core_LDFLAGS = $(FUZZ_LINKING)
tests_fuzz_timed_SOURCES = tests/fuzz/timed.c $(FUZZ_COMMON)
tests_fuzz_timed_LDADD = libnets.a libtacheck.a libparametric.a libpower.a $(POLYHEDRA)
tests_fuzz_timed_LDFLAGS = $(FUZZ_LINKING)
endif
endif

LOTOS_LIBRARY = $(sort $(wildcard $(srcdir)/lotos-frontend/library/*.lib))
nodist_liblotos_a_SOURCES = built_in_files.c
CLEANFILES = built_in_files.c
built_in_files.c: $(LOTOS_LIBRARY) $(srcdir)/scripts/embed-library
	$(AM_V_GEN)$(SHELL) $(srcdir)/scripts/embed-library $(LOTOS_LIBRARY) > $@.new && mv $@.new $@

dist_man_MANS = man/lotos2lts.1 man/lotos2lts-mpi.1 man/ebbcheck.1 man/lotossim.1 man/lts2dot.1 \
  man/ltscat.1 man/ltsequiv.1 man/ltsreduce.1 \
  man/tpncheck.1 man/tpn2lts.1 man/tacheck.1 man/paramcheck.1 man/powercheck.1 man/ebbta.5 \
  man/ebblts.5 man/ebblimits.7 man/ebbtools.7 man/ebbttl.7 man/lotos.7

nobase_dist_doc_DATA = README.md docs/architecture.md docs/large-models.md docs/papers.md docs/performance.md \
  docs/timed-automata.md docs/tutorial.md docs/pictures/chart.svg docs/pictures/loop.svg docs/pictures/witness.svg

vimsyntaxdir = $(datadir)/vim/vimfiles/syntax
dist_vimsyntax_DATA = contrib/vim/syntax/ebbttl.vim contrib/vim/syntax/lotos.vim
vimftdetectdir = $(datadir)/vim/vimfiles/ftdetect
dist_vimftdetect_DATA = contrib/vim/ftdetect/ebbtools.vim

# Bash loads a completion by the name of its command.
completionsdir = $(datadir)/bash-completion/completions
install-data-local:
	$(MKDIR_P) '$(DESTDIR)$(completionsdir)'
	for name in $(bin_PROGRAMS); do \
	  $(INSTALL_DATA) $(srcdir)/contrib/completion.bash '$(DESTDIR)$(completionsdir)'/$$name || exit; \
	done

uninstall-local:
	for name in $(bin_PROGRAMS); do rm -f '$(DESTDIR)$(completionsdir)'/$$name; done

samplesdir = $(pkgdatadir)/samples
dist_samples_SCRIPTS = samples/csma_cd.sh
dist_samples_DATA = $(filter-out %.sh,$(wildcard $(srcdir)/samples/*.*))
vendingdir = $(samplesdir)/vending
dist_vending_DATA = $(wildcard $(srcdir)/samples/vending/*.json)
componentsdir = $(vendingdir)/Components
dist_components_DATA = $(wildcard $(srcdir)/samples/vending/Components/*.json)

# The folder bench is listed by its parts, since make would take its name for the target, and run the benchmarks.
EXTRA_DIST = LICENSE CONTRIBUTING.md quickstart contrib/completion.bash scripts tests/lib tests/reference tests/lotos \
  $(wildcard $(srcdir)/bench/*.py) bench/rewriting \
  debian/changelog debian/control debian/copyright debian/rules debian/source \
  $(LOTOS_LIBRARY) $(PYTHON_TESTS)

# Every test prints TAP.
PYTHON_TESTS = \
  tests/random_lotos.py tests/random_lotos_data.py tests/random_equations.py tests/random_formulas.py \
  tests/random_equivalences.py tests/preservation.py tests/random_fairness.py tests/random_witnesses.py \
  tests/random_reduction.py tests/corpus_aut.py tests/corpus_lotos.py tests/corpus_rec.py \
  tests/commands/conformance.py tests/commands/contrib.py \
  tests/commands/data.py  tests/commands/ebbcheck.py tests/commands/evidence.py tests/commands/formulas.py \
  tests/commands/input.py tests/commands/saved.py tests/commands/limits.py tests/commands/shortage.py tests/commands/lotos2lts.py tests/commands/lotossim.py tests/commands/lts2dot.py \
  tests/commands/pipeline.py tests/commands/ranks.py tests/commands/reduce.py tests/commands/threads.py \
  tests/commands/nets.py tests/corpus_nets.py tests/random_nets.py \
  tests/commands/tacheck.py tests/commands/uppaal.py tests/corpus_automata.py tests/random_automata.py \
  tests/commands/paramcheck.py tests/commands/powercheck.py tests/corpus_polyhedra.py \
  tests/random_parameters.py tests/random_power.py \
  tests/lotos_cases.py tests/manual.py tests/samples.py
TESTS = $(PYTHON_TESTS) $(check_PROGRAMS)
TEST_EXTENSIONS = .py
LOG_DRIVER = env AM_TAP_AWK='$(AWK)' $(SHELL) $(top_srcdir)/build-aux/tap-driver.sh
PY_LOG_DRIVER = $(LOG_DRIVER)
PY_LOG_COMPILER = python3 -B
AM_TESTS_ENVIRONMENT = export EBB_BIN='$(abs_builddir)' PYTHONPATH='$(abs_srcdir)/tests/lib:$(abs_srcdir)/tests/reference';

if HAVE_CUNIT
check_PROGRAMS = tests/unit/run
tests_unit_run_LDADD = $(CORE) $(CUNIT_LIBS)
endif

# SECTIONS picks some of them; see bench/run.py --help.
bench: all
	python3 -B $(srcdir)/bench/run.py --bin=$(abs_builddir) $(SECTIONS)

# FUZZ_SECONDS is for each reader, and READERS picks some of them.
FUZZ_SECONDS = 600
fuzz: all
	$(srcdir)/scripts/fuzz $(FUZZ_SECONDS) $(READERS)

print-lint-flags:
	@echo -I$(abs_srcdir) -DPACKAGE_NAME='"$(PACKAGE_NAME)"' -DPACKAGE_VERSION='"$(VERSION)"' $(AM_CPPFLAGS) $(AM_CFLAGS)
distclean-local:
	rm -rf fuzz

.PHONY: bench fuzz print-lint-flags

tests_unit_run_SOURCES = \
  tests/unit/lts_test.c \
  tests/unit/run.c \
  tests/unit/support_test.c \
  tests/unit/unit.h

libsupport_a_SOURCES = \
  support/base/failure.c support/base/failure.h \
  support/base/memory.c support/base/memory.h \
  support/base/message.c support/base/message.h \
  support/base/speculation.c support/base/speculation.h \
  support/base/text.c support/base/text.h \
  support/cli/options.c support/cli/options.h \
  support/cli/progress.c support/cli/progress.h \
  support/cli/suggestion.c support/cli/suggestion.h \
  support/io/decimal.h \
  support/io/diagnostics.c support/io/diagnostics.h \
  support/io/inflow.c support/io/inflow.h \
  support/io/input.c support/io/input.h \
  support/io/json.c support/io/json.h \
  support/io/kind.c support/io/kind.h \
  support/io/output.c support/io/output.h \
  support/io/recode.c support/io/recode.h \
  support/io/source.c support/io/source.h \
  support/tables/arena.c support/tables/arena.h \
  support/tables/ascending.h \
  support/tables/bits.h \
  support/tables/components.c support/tables/components.h \
  support/tables/hash.c support/tables/hash.h \
  support/tables/map.c support/tables/map.h \
  support/tables/strings.c support/tables/strings.h \
  support/tables/tuples.c support/tables/tuples.h \
  support/tables/vector.c support/tables/vector.h

liblts_a_SOURCES = \
  lts/composition/assembly.c lts/composition/assembly.h \
  lts/composition/compose.c lts/composition/compose.h \
  lts/composition/confluence.c lts/composition/confluence.h \
  lts/composition/group.c lts/composition/group.h \
  lts/composition/pairing.c lts/composition/pairing.h \
  lts/composition/product.c lts/composition/product.h \
  lts/event.c lts/event.h \
  lts/explorer/crew.c lts/explorer/crew.h \
  lts/explorer/explorer.c lts/explorer/explorer.h \
  lts/explorer/generate.c lts/explorer/generate.h \
  lts/explorer/layout.c lts/explorer/layout.h \
  lts/explorer/next_state.c lts/explorer/next_state.h \
  lts/explorer/state_set.c lts/explorer/state_set.h \
  lts/explorer/trace.c \
  lts/formats/aut.c lts/formats/aut.h \
  lts/formats/reader.c lts/formats/reader.h \
  lts/formats/row_writer.c lts/formats/row_writer.h \
  lts/formats/scanner.c lts/formats/scanner.h \
  lts/formats/stream.h \
  lts/formats/stream_notes.c \
  lts/formats/stream_reader.c \
  lts/formats/stream_writer.c \
  lts/formats/writer.c lts/formats/writer.h \
  lts/graph.c lts/graph.h \
  lts/labels.c lts/labels.h \
  lts/notes.c lts/notes.h \
  lts/reduction/partition.c lts/reduction/partition.h \
  lts/reduction/quotient.c lts/reduction/quotient.h \
  lts/reduction/reduce.c lts/reduction/reduce.h \
  lts/reduction/saturate.c lts/reduction/saturate.h \
  lts/reduction/subsets.c lts/reduction/subsets.h \
  lts/system.c lts/system.h

liblotos_a_SOURCES = \
  lotos-frontend/behaviour/agreement.c lotos-frontend/behaviour/agreement.h \
  lotos-frontend/behaviour/cast.h \
  lotos-frontend/behaviour/frames.h \
  lotos-frontend/behaviour/inference.c lotos-frontend/behaviour/inference.h \
  lotos-frontend/behaviour/interpreter.c lotos-frontend/behaviour/interpreter.h \
  lotos-frontend/behaviour/moves.c lotos-frontend/behaviour/moves.h \
  lotos-frontend/behaviour/offers.c lotos-frontend/behaviour/offers.h \
  lotos-frontend/behaviour/start.c lotos-frontend/behaviour/start.h \
  lotos-frontend/behaviour/terms.c lotos-frontend/behaviour/terms.h \
  lotos-frontend/behaviour/walk.c lotos-frontend/behaviour/walk.h \
  lotos-frontend/code/aliasing.c lotos-frontend/code/aliasing.h \
  lotos-frontend/code/compile.c lotos-frontend/code/compile.h \
  lotos-frontend/code/gates.c lotos-frontend/code/gates.h \
  lotos-frontend/code/liveness.c lotos-frontend/code/liveness.h \
  lotos-frontend/code/program.c lotos-frontend/code/program.h \
  lotos-frontend/compositional/market.c lotos-frontend/compositional/market.h \
  lotos-frontend/compositional/minimal.c lotos-frontend/compositional/minimal.h \
  lotos-frontend/compositional/outline.c lotos-frontend/compositional/outline.h \
  lotos-frontend/compositional/parallel.c lotos-frontend/compositional/parallel.h \
  lotos-frontend/compositional/probe.c lotos-frontend/compositional/probe.h \
  lotos-frontend/compositional/survey.c lotos-frontend/compositional/survey.h \
  lotos-frontend/compositional/wiring.c lotos-frontend/compositional/wiring.h \
  lotos-frontend/data/algebra.c lotos-frontend/data/algebra.h \
  lotos-frontend/data/bounds.c lotos-frontend/data/bounds.h \
  lotos-frontend/data/domains.c lotos-frontend/data/domains.h \
  lotos-frontend/data/printing.c \
  lotos-frontend/data/rewriter/bytecode.c lotos-frontend/data/rewriter/bytecode.h \
  lotos-frontend/data/rewriter/emitter.c lotos-frontend/data/rewriter/emitter.h \
  lotos-frontend/data/rewriter/faults.c lotos-frontend/data/rewriter/faults.h \
  lotos-frontend/data/rewriter/machine.c lotos-frontend/data/rewriter/machine.h \
  lotos-frontend/data/rewriter/matching.c \
  lotos-frontend/data/values.c lotos-frontend/data/values.h \
  lotos-frontend/library/built_in.c lotos-frontend/library/built_in.h \
  lotos-frontend/load.c lotos-frontend/load.h \
  lotos-frontend/network/expansion.h \
  lotos-frontend/network/network.c lotos-frontend/network/network.h \
  lotos-frontend/network/packing.c lotos-frontend/network/packing.h \
  lotos-frontend/network/rendezvous.c \
  lotos-frontend/network/reshape.c \
  lotos-frontend/network/shape.c lotos-frontend/network/shape.h \
  lotos-frontend/network/solo.c \
  lotos-frontend/network/steps.c \
  lotos-frontend/semantics/functionality.c lotos-frontend/semantics/functionality.h \
  lotos-frontend/semantics/resolve.c lotos-frontend/semantics/resolve.h \
  lotos-frontend/semantics/root.c lotos-frontend/semantics/root.h \
  lotos-frontend/semantics/scope.c lotos-frontend/semantics/scope.h \
  lotos-frontend/semantics/types/definition.h \
  lotos-frontend/semantics/types/extend.c \
  lotos-frontend/semantics/types/morphism.c \
  lotos-frontend/semantics/types/overloading.c lotos-frontend/semantics/types/overloading.h \
  lotos-frontend/semantics/types/readings.c lotos-frontend/semantics/types/readings.h \
  lotos-frontend/semantics/types/types.c lotos-frontend/semantics/types/types.h \
  lotos-frontend/semantics/types/view.c \
  lotos-frontend/syntax/cursor.c lotos-frontend/syntax/cursor.h \
  lotos-frontend/syntax/expression.h \
  lotos-frontend/syntax/gate.h \
  lotos-frontend/syntax/include.c lotos-frontend/syntax/include.h \
  lotos-frontend/syntax/lexer.c lotos-frontend/syntax/lexer.h \
  lotos-frontend/syntax/parse_behaviour.c \
  lotos-frontend/syntax/parse_expression.c \
  lotos-frontend/syntax/parse_type.c \
  lotos-frontend/syntax/parser.c lotos-frontend/syntax/parser.h \
  lotos-frontend/syntax/tree.h \
  lotos-frontend/syntax/type_tree.h \
  lotos-frontend/translation.c lotos-frontend/translation.h

libsimulator_a_SOURCES = \
  lotos-frontend/simulator/narrate.c lotos-frontend/simulator/narrate.h \
  lotos-frontend/simulator/population.c lotos-frontend/simulator/population.h \
  lotos-frontend/simulator/record.c lotos-frontend/simulator/record.h \
  lotos-frontend/simulator/replay.c lotos-frontend/simulator/replay.h \
  lotos-frontend/simulator/roster.c lotos-frontend/simulator/roster.h \
  lotos-frontend/simulator/simulation.c lotos-frontend/simulator/simulation.h \
  lotos-frontend/simulator/stepper.c lotos-frontend/simulator/stepper.h

libebbttl_a_SOURCES = \
  ebbttl/formula.c ebbttl/formula.h \
  ebbttl/operators.c ebbttl/operators.h \
  ebbttl/pattern.c ebbttl/pattern.h \
  ebbttl/print.c ebbttl/print.h \
  ebbttl/properties.c ebbttl/properties.h \
  ebbttl/regex.c ebbttl/regex.h \
  ebbttl/syntax/read_formula.c \
  ebbttl/syntax/read_pattern.c \
  ebbttl/syntax/reading.c ebbttl/syntax/reading.h \
  ebbttl/syntax/words.c ebbttl/syntax/words.h \
  ebbttl/unmatched.c ebbttl/unmatched.h

libchecker_a_SOURCES = \
  checker/check.c checker/check.h \
  checker/command.c checker/command.h \
  checker/evaluation/atoms.c checker/evaluation/atoms.h \
  checker/evaluation/circuit.c checker/evaluation/circuit.h \
  checker/evaluation/edge_set.c checker/evaluation/edge_set.h \
  checker/evaluation/evaluate.c checker/evaluation/evaluate.h \
  checker/evaluation/fairness.c checker/evaluation/fairness.h \
  checker/evaluation/paths.c checker/evaluation/paths.h \
  checker/evidence/explain.c checker/evidence/explain.h \
  checker/evidence/reasons.c checker/evidence/reasons.h \
  checker/evidence/routes.c checker/evidence/routes.h \
  checker/evidence/story.c checker/evidence/story.h \
  checker/evidence/witness.c checker/evidence/witness.h \
  checker/judge.c checker/judge.h \
  checker/monitor.c checker/monitor.h \
  checker/preserved.c checker/preserved.h \
  checker/report.c checker/report.h \
  checker/report_json.c \
  checker/result.c checker/result.h \
  checker/vacuity.c checker/vacuity.h

libconformance_a_SOURCES = \
  conformance/compare.c \
  conformance/comparison.h \
  conformance/distinguish.c conformance/distinguish.h \
  conformance/game.c conformance/game.h \
  conformance/inclusion.c conformance/inclusion.h \
  conformance/pair.c \
  conformance/relabel.c conformance/relabel.h \
  conformance/statistics.c conformance/statistics.h \
  conformance/verdict.c conformance/verdict.h

libdot_a_SOURCES = \
  dot-export/apart.c dot-export/apart.h \
  dot-export/canvas.c dot-export/canvas.h \
  dot-export/draw.h \
  dot-export/draw_chart.c \
  dot-export/draw_graph.c \
  dot-export/draw_tree.c \
  dot-export/overlay.c \
  dot-export/styles.c dot-export/styles.h

libdistributed_a_SOURCES = \
  lts/distributed/distribute.c lts/distributed/distribute.h \
  lts/distributed/launcher.c lts/distributed/launcher.h \
  lts/distributed/lockstep.c lts/distributed/lockstep.h \
  lts/distributed/rounds.c lts/distributed/rounds.h \
  lts/distributed/shard.c lts/distributed/shard.h \
  lts/distributed/team.c lts/distributed/team.h

libtimed_a_SOURCES = \
  timed/common/chart.c timed/common/chart.h \
  timed/common/rational.c timed/common/rational.h \
  timed/common/relation.c timed/common/relation.h \
  timed/common/story.c timed/common/story.h \
  timed/common/xml.c timed/common/xml.h \
  timed/zones/bound.h \
  timed/zones/condition.c timed/zones/condition.h \
  timed/zones/federation.c timed/zones/federation.h \
  timed/zones/point.c timed/zones/point.h \
  timed/zones/schedule.c timed/zones/schedule.h \
  timed/zones/zone.c timed/zones/zone.h

libnets_a_SOURCES = \
  timed/nets/atoms.c timed/nets/atoms.h \
  timed/nets/classes.c timed/nets/classes.h \
  timed/nets/formats/contest.c timed/nets/formats/contest.h \
  timed/nets/formats/pnml.c timed/nets/formats/pnml.h \
  timed/nets/formats/tina.c timed/nets/formats/tina.h \
  timed/nets/net.c timed/nets/net.h

libsymbolic_a_SOURCES = \
  timed/nets/symbolic/always.c timed/nets/symbolic/always.h \
  timed/nets/symbolic/check.c timed/nets/symbolic/check.h \
  timed/nets/symbolic/delay.c timed/nets/symbolic/delay.h \
  timed/nets/symbolic/diagrams.c timed/nets/symbolic/diagrams.h \
  timed/nets/symbolic/encoding.c timed/nets/symbolic/encoding.h \
  timed/nets/symbolic/explain.c timed/nets/symbolic/explain.h \
  timed/nets/symbolic/firing.c timed/nets/symbolic/firing.h \
  timed/nets/symbolic/order.c timed/nets/symbolic/order.h \
  timed/nets/symbolic/path.c timed/nets/symbolic/path.h \
  timed/nets/symbolic/relation.c timed/nets/symbolic/relation.h \
  timed/nets/symbolic/space.c timed/nets/symbolic/space.h

libautomata_a_SOURCES = \
  timed/automata/atoms.c timed/automata/atoms.h \
  timed/automata/evaluate.c timed/automata/evaluate.h \
  timed/automata/expression.c timed/automata/expression.h \
  timed/automata/formats/conditions.c timed/automata/formats/conditions.h \
  timed/automata/formats/ecdar_json.c \
  timed/automata/formats/formats.h \
  timed/automata/formats/imitator.c timed/automata/formats/imitator.h \
  timed/automata/formats/read.c \
  timed/automata/formats/ta.c \
  timed/automata/formats/tokens.c timed/automata/formats/tokens.h \
  timed/automata/formats/uppaal_xml.c \
  timed/automata/linear.c timed/automata/linear.h \
  timed/automata/lookup.c timed/automata/lookup.h \
  timed/automata/model.c timed/automata/model.h \
  timed/automata/uppaal/declarations.c \
  timed/automata/uppaal/document.h \
  timed/automata/uppaal/expressions.c \
  timed/automata/uppaal/names.c timed/automata/uppaal/names.h \
  timed/automata/uppaal/operands.c \
  timed/automata/uppaal/parser.h \
  timed/automata/uppaal/process.c \
  timed/automata/uppaal/statements.c \
  timed/automata/uppaal/system.c \
  timed/automata/uppaal/types.c \
  timed/automata/uppaal/typing.c

libtacheck_a_SOURCES = \
  timed/exploration/board.c timed/exploration/board.h \
  timed/exploration/ceilings.c timed/exploration/ceilings.h \
  timed/exploration/channels.c \
  timed/exploration/composition.c timed/exploration/composition.h \
  timed/exploration/differences.c timed/exploration/differences.h \
  timed/exploration/goal.c timed/exploration/goal.h \
  timed/exploration/joint.c \
  timed/exploration/reach.c timed/exploration/reach.h \
  timed/exploration/search.c timed/exploration/search.h \
  timed/exploration/situation.c timed/exploration/situation.h \
  timed/exploration/stepping.h \
  timed/exploration/walker.c timed/exploration/walker.h \
  timed/queries/agenda.c timed/queries/agenda.h \
  timed/queries/always.c timed/queries/always.h \
  timed/queries/query.c timed/queries/query.h \
  timed/queries/temporal.c timed/queries/temporal.h \
  timed/refinement/choices.c timed/refinement/choices.h \
  timed/refinement/ecdar.c timed/refinement/ecdar.h \
  timed/refinement/receptive.c timed/refinement/receptive.h \
  timed/refinement/rule.c timed/refinement/rule.h \
  timed/refinement/simulation.c timed/refinement/simulation.h \
  timed/refinement/zeno.c timed/refinement/zeno.h

libpolyhedra_a_SOURCES = \
  timed/polyhedra/dynamics.c timed/polyhedra/dynamics.h \
  timed/polyhedra/frontier.c timed/polyhedra/frontier.h \
  timed/polyhedra/liveness.c timed/polyhedra/liveness.h \
  timed/polyhedra/polyhedron.c timed/polyhedra/polyhedron.h \
  timed/polyhedra/ppl.c timed/polyhedra/ppl.h \
  timed/polyhedra/region.c timed/polyhedra/region.h \
  timed/polyhedra/run.c timed/polyhedra/run.h \
  timed/polyhedra/telling.c timed/polyhedra/telling.h \
  timed/polyhedra/valuation.c

libparametric_a_SOURCES = \
  timed/parametric/answer.c timed/parametric/answer.h \
  timed/parametric/backward.c timed/parametric/backward.h \
  timed/parametric/cover.c timed/parametric/cover.h \
  timed/parametric/forward.c timed/parametric/forward.h \
  timed/parametric/plot.c timed/parametric/plot.h \
  timed/parametric/synthesis.c timed/parametric/synthesis.h \
  timed/parametric/tctl.c timed/parametric/tctl.h \
  timed/parametric/truth.c timed/parametric/truth.h \
  timed/parametric/wording.c timed/parametric/wording.h

libpower_a_SOURCES = \
  timed/power/account.c timed/power/account.h \
  timed/power/blame.c timed/power/blame.h \
  timed/power/debts.c timed/power/debts.h \
  timed/power/demand.c timed/power/demand.h \
  timed/power/endless.c timed/power/endless.h \
  timed/power/extreme.c timed/power/extreme.h \
  timed/power/fwltl.c timed/power/fwltl.h \
  timed/power/hunt.c timed/power/hunt.h \
  timed/power/outlook.c timed/power/outlook.h \
  timed/power/request.c timed/power/request.h \
  timed/power/sweep.c timed/power/sweep.h \
  timed/power/timeline.c timed/power/timeline.h
