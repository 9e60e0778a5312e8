// Exposes every grammar, and the recogniser, to Python. setup.py defines GRAMMARS as one GRAMMAR(name)
// for each folder.

#define PY_SSIZE_T_CLEAN
#include <Python.h>
#include <string.h>

#include "recognizer.h"

#define GRAMMAR(name) const TSLanguage *tree_sitter_##name(void);
GRAMMARS
#undef GRAMMAR

static struct {
    const char *id;
    const TSLanguage *(*language)(void);
    Grammar loaded;
} grammars[] = {
#define GRAMMAR(name) {#name, tree_sitter_##name, {NULL, NULL, NULL}},
    GRAMMARS
#undef GRAMMAR
};

// A converter for PyArg_ParseTuple, from a grammar's id.
static int to_grammar(PyObject *id, void *result) {
    const char *wanted = PyUnicode_AsUTF8AndSize(id, NULL);
    if (wanted == NULL) return 0;
    for (size_t i = 0; i < sizeof grammars / sizeof grammars[0]; i++) {
        if (strcmp(wanted, grammars[i].id) != 0) continue;
        if (grammars[i].loaded.table == NULL && !grammar_load(&grammars[i].loaded, grammars[i].language())) {
            PyErr_NoMemory();
            return 0;
        }
        *(const Grammar **)result = &grammars[i].loaded;
        return 1;
    }
    PyErr_Format(PyExc_LookupError, "there is no grammar named %R", id);
    return 0;
}

static bool restore(Recognizer *recognizer, const Grammar *grammar, const char *state, Py_ssize_t size) {
    if (recognizer_restore(recognizer, grammar, state, (size_t)size)) return true;
    free(recognizer->stack);
    PyErr_SetString(PyExc_ValueError, "cannot restore this recogniser state");
    return false;
}

static PyObject *language(PyObject *module, PyObject *id) {
    (void)module;
    const Grammar *grammar;
    if (!to_grammar(id, &grammar)) return NULL;
    return PyCapsule_New((void *)grammar->language, "tree_sitter.Language", NULL);
}

static PyObject *advance(PyObject *module, PyObject *arguments) {
    (void)module;
    const Grammar *grammar;
    const char *state, *text;
    Py_ssize_t size, length, start, stop;
    if (!PyArg_ParseTuple(arguments, "O&y#y#nn", to_grammar, &grammar, &state, &size, &text, &length, &start, &stop)) {
        return NULL;
    }
    if (length >= INT32_MAX || start < 0 || start > length || stop < 0) {
        return PyErr_Format(PyExc_ValueError, "cannot read from %zd to %zd in %zd bytes", start, stop, length);
    }
    Recognizer recognizer;
    if (!restore(&recognizer, grammar, state, size)) return NULL;
    uint32_t offset = (uint32_t)start, last = (uint32_t)(stop > length ? length + 1 : stop);
    int64_t outcome = recognizer_advance(&recognizer, text, (uint32_t)length, &offset, last);
    Py_ssize_t saved_size = (Py_ssize_t)recognizer_saved_size(&recognizer);
    PyObject *saved = outcome == NO_MEMORY ? PyErr_NoMemory() : PyBytes_FromStringAndSize(NULL, saved_size);
    if (saved) recognizer_save(&recognizer, PyBytes_AsString(saved));
    free(recognizer.stack);
    return saved ? Py_BuildValue("NIL", saved, (unsigned)offset, (long long)outcome) : NULL;
}

static PyObject *expected(PyObject *module, PyObject *arguments) {
    (void)module;
    const Grammar *grammar;
    const char *state;
    Py_ssize_t size;
    if (!PyArg_ParseTuple(arguments, "O&y#", to_grammar, &grammar, &state, &size)) return NULL;
    PyObject *flags = PyBytes_FromStringAndSize(NULL, grammar->language->token_count);
    for (TSSymbol token = 0; flags && token < grammar->language->token_count; token++) {
        Recognizer recognizer;
        if (!restore(&recognizer, grammar, state, size)) {
            Py_DECREF(flags);
            return NULL;
        }
        PyBytes_AsString(flags)[token] = recognizer_takes(&recognizer, token);
        free(recognizer.stack);
    }
    return flags;
}

static PyObject *symbols(PyObject *module, PyObject *id) {
    (void)module;
    const Grammar *grammar;
    if (!to_grammar(id, &grammar)) return NULL;
    const TSLanguage *source = grammar->language;
    PyObject *names = PyList_New(source->symbol_count);
    for (uint32_t i = 0; names && i < source->symbol_count; i++) {
        bool spelled = source->symbol_metadata[i].visible && !source->symbol_metadata[i].named;
        PyObject *name = PyUnicode_FromFormat(spelled ? "%s" : "<%s>", source->symbol_names[i]);
        if (name == NULL || PyList_SetItem(names, i, name) < 0) Py_CLEAR(names);
    }
    return names;
}

static PyMethodDef methods[] = {
    {"language", language, METH_O, "The grammar with this id, for tree_sitter.Language."},
    {"advance", advance, METH_VARARGS, "Recognises a stretch of text."},
    {"expected", expected, METH_VARARGS, "Which tokens could come next."},
    {"symbols", symbols, METH_O, "The names of a grammar's symbols."},
    {NULL, NULL, 0, NULL},
};

static struct PyModuleDef definition = {
    .m_base = PyModuleDef_HEAD_INIT,
    .m_name = "_binding",
    .m_methods = methods,
};

PyMODINIT_FUNC PyInit__binding(void) { return PyModuleDef_Init(&definition); }
