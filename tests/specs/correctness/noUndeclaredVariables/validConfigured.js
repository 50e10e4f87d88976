/* should not generate diagnostics */
track(analytics);
