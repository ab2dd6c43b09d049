\echo Use "CREATE EXTENSION reliamaint" to load this file. \quit

