/* As in two-level logic minimisation: each piece grows by losing inequalities, and those that are covered go. */
#include "timed/parametric/cover.h"

/* Beyond this many pieces, each is described by its own faces alone. */
enum { MOST_SHARING_PIECES = 60 };

typedef struct {
    const Inequality *inequality;
    size_t supporters; /* the pieces that satisfy it */
    size_t order;
} Candidate;

typedef VECTOR(Candidate) Candidates;

static bool has_same_numbers(const Inequality *a, const Inequality *b, int sign)
{
    for (size_t k = 0; k < a->numbers.count; k++) {
        mpz_srcptr x = mpq_numref(a->numbers.items[k]);
        mpz_srcptr y = mpq_numref(b->numbers.items[k]);
        if (mpz_cmpabs(x, y) != 0 || mpz_sgn(x) != sign * mpz_sgn(y))
            return false;
    }
    return true;
}

bool is_same_inequality(const Inequality *a, const Inequality *b)
{
    return a->strict == b->strict && has_same_numbers(a, b, 1);
}

bool are_opposite(const Inequality *a, const Inequality *b)
{
    return !a->strict && !b->strict && has_same_numbers(a, b, -1);
}

size_t variable_count(const Inequality *inequality)
{
    size_t count = 0;
    for (size_t k = 0; k + 1 < inequality->numbers.count; k++)
        count += mpq_sgn(inequality->numbers.items[k]) != 0;
    return count;
}

static void add_faces(Inequalities *pool, const Polyhedron *piece, bool negated)
{
    Inequalities faces = polyhedron_inequalities(piece);
    FOR_EACH(Inequality, face, faces) {
        for (size_t k = 0; negated && k < face->numbers.count; k++)
            mpq_neg(face->numbers.items[k], face->numbers.items[k]);
        face->strict ^= negated;
        bool known = variable_count(face) == 0;
        FOR_EACH(const Inequality, other, *pool)
            known = known || is_same_inequality(face, other);
        if (known)
            valuation_free(face->numbers);
        else
            PUSH(*pool, *face);
    }
    release(faces.items);
}

static bool satisfies(const Polyhedron *piece, const Inequality *inequality)
{
    Polyhedron *half = polyhedron_new(polyhedron_dimensions(piece));
    polyhedron_add_inequality(half, inequality);
    bool within = polyhedron_contains(half, piece);
    polyhedron_free(half);
    return within;
}

/* The first are the first to go: those that few pieces satisfy, the long ones, and the strict ones. */
static int compare_candidates(const void *left, const void *right)
{
    const Candidate *a = left;
    const Candidate *b = right;
    int order = order_of(a->supporters, b->supporters);
    order = order ? order : order_of(variable_count(b->inequality), variable_count(a->inequality));
    order = order ? order : order_of(b->inequality->strict, a->inequality->strict);
    return order ? order : order_of(b->order, a->order);
}

static Candidates rank(const Inequalities *pool, const Region *pieces)
{
    Candidates candidates = {0};
    FOR_EACH(const Inequality, inequality, *pool) {
        Candidate candidate = {inequality, 0, candidates.count};
        FOR_EACH_PIECE(piece, *pieces)
        candidate.supporters += satisfies(*piece, inequality);
        PUSH(candidates, candidate);
    }
    SORT(candidates, compare_candidates);
    return candidates;
}

static Polyhedron *polyhedron_of(const Inequalities *inequalities, size_t dimensions)
{
    Polyhedron *polyhedron = polyhedron_new(dimensions);
    FOR_EACH(const Inequality, inequality, *inequalities)
        polyhedron_add_inequality(polyhedron, inequality);
    return polyhedron;
}

static Inequalities grow(const Polyhedron *piece, const Candidates *candidates, const Region *outside)
{
    Candidates own = {0};
    FOR_EACH(const Candidate, candidate, *candidates)
        if (satisfies(piece, candidate->inequality))
            PUSH(own, *candidate);
    Inequalities kept = {0};
    for (size_t k = 0; k < own.count; k++) {
        Polyhedron *without = polyhedron_of(&kept, polyhedron_dimensions(piece));
        for (size_t later = k + 1; later < own.count; later++)
            polyhedron_add_inequality(without, own.items[later].inequality);
        const Inequality *inequality = own.items[k].inequality;
        if (region_meets(outside, without))
            PUSH(kept, (Inequality){valuation_copy(inequality->numbers), inequality->strict});
        polyhedron_free(without);
    }
    release(own.items);
    return kept;
}

/* Gives the polyhedra of the cover too. */
static Cover grow_all(const Region *pieces, const Region *outside, Polyhedra *grown)
{
    bool shared = pieces->count + outside->count <= MOST_SHARING_PIECES;
    Inequalities pool = {0};
    for (size_t k = 0; shared && k < pieces->count + outside->count; k++)
        add_faces(&pool, k < pieces->count ? pieces->items[k] : outside->items[k - pieces->count], k >= pieces->count);
    Candidates candidates = rank(&pool, pieces);
    Cover cover = {0};
    FOR_EACH_PIECE(piece, *pieces)
    {
        if (region_covers(grown, *piece))
            continue;
        if (!shared) {
            inequalities_free(&pool);
            release(candidates.items);
            add_faces(&pool, *piece, false);
            candidates = rank(&pool, &(Region){0});
        }
        PUSH(cover, grow(*piece, &candidates, outside));
        PUSH(*grown, polyhedron_of(&LAST(cover), polyhedron_dimensions(*piece)));
    }
    release(candidates.items);
    inequalities_free(&pool);
    return cover;
}

/* The longest conjunctions are the first to go. */
static void drop_covered(Cover *cover, Polyhedra *grown, const Region *inside)
{
    size_t longest = 0;
    FOR_EACH(const Inequalities, conjunction, *cover)
        longest = conjunction->count > longest ? conjunction->count : longest;
    for (size_t length = longest; length > 0; length--)
        for (size_t k = cover->count; k-- > 0;) {
            if (cover->items[k].count != length)
                continue;
            Polyhedron *own = grown->items[k];
            Region needed = region_copy(inside);
            region_restrict(&needed, own);
            grown->items[k] = POP(*grown);
            if (region_includes(grown, &needed)) {
                polyhedron_free(own);
                inequalities_free(&cover->items[k]);
                cover->items[k] = LAST(*cover);
                cover->count--;
            } else {
                grown->items[grown->count++] = grown->items[k];
                grown->items[k] = own;
            }
            region_free(&needed);
        }
}

/* Two pieces become their hull, if that stays clear of the outside. */
static bool merge_pieces(Polyhedra *pieces, const Region *outside)
{
    bool merged = false;
    for (size_t k = 0; k < pieces->count && pieces->count <= MOST_SHARING_PIECES; k++)
        for (size_t other = pieces->count; --other > k;) {
            Polyhedron *hull = polyhedron_copy(pieces->items[k]);
            polyhedron_hull(hull, pieces->items[other]);
            if (region_meets(outside, hull)) {
                polyhedron_free(hull);
                continue;
            }
            polyhedron_free(pieces->items[k]);
            polyhedron_free(region_take(pieces, other));
            pieces->items[k] = hull;
            merged = true;
        }
    return merged;
}

Cover cover_of(const Region *inside, const Region *outside)
{
    Region pieces = region_copy(inside);
    for (;;) {
        Polyhedra grown = {0};
        Cover cover = grow_all(&pieces, outside, &grown);
        drop_covered(&cover, &grown, inside);
        region_free(&pieces);
        /* Each is cut back to what it has of the inside, which may let it merge with another. */
        FOR_EACH_PIECE(piece, grown)
        {
            Region part = region_copy(inside);
            region_restrict(&part, *piece);
            region_trim(&part, 1, true);
            if (part.count > 0)
                PUSH(pieces, POP(part));
            region_free(&part);
        }
        region_free(&grown);
        if (!merge_pieces(&pieces, outside)) {
            region_free(&pieces);
            return cover;
        }
        cover_free(&cover);
    }
}

void cover_free(Cover *cover)
{
    FOR_EACH(Inequalities, conjunction, *cover)
        inequalities_free(conjunction);
    release(cover->items);
}
