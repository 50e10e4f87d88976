// should not generate diagnostics
"use client";
const BareParameter = async props => null;
const InParentheses = (async () => null);
class Screens { ClassField = async () => null; }
