/* Checked access to the parts of a stored fit. Whatever is amiss raises 22023. */
#ifndef RELIAMAINT_PG_REGISTER_STORED_FIT_NODE_H
#define RELIAMAINT_PG_REGISTER_STORED_FIT_NODE_H

#include "pg/support/glue.h"

#include "nodes/pg_list.h"
#include "utils/jsonb.h"

#include "pg/register/stored_fit/format.h"

typedef struct FitNode {
    const char *class_name;
    const char *path; /* from the top, for messages; empty there */
    JsonbValue value;
} FitNode;

void reject_fit(const char *class_name, const char *complaint) __attribute__((noreturn, cold));
void reject_node(const FitNode *node, const char *expected) __attribute__((noreturn, cold));

FitNode top_node(Jsonb *fit, const char *class_name);
/* False if the object has no such key. */
bool find_node(const FitNode *object, const char *key, FitNode *found);
FitNode node_at(const FitNode *object, const char *key);
/* Of an object, as C strings. */
List *node_keys(const FitNode *object, int most);
int node_length(const FitNode *array, int most);
FitNode node_element(const FitNode *array, int index);

double node_number(const FitNode *node, double least, double most);
char *node_text(const FitNode *node);
int32 node_day(const FitNode *node);
LevelEffect node_level(const FitNode *node);

/* The same for one key of an object. */
double stored_number(const FitNode *object, const char *key, double least, double most);
bool stored_boolean(const FitNode *object, const char *key);
int stored_choice(const FitNode *object, const char *key, const char *const *choices);
LifeModel stored_life_model(const FitNode *object, const char *key);
LevelEffect stored_level(const FitNode *object, const char *key);
void read_members(const FitNode *object, const NumberMember *members, void *holder);

#endif
