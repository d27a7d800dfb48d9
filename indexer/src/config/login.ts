/** Where a cluster's credentials come from, as messages put it. */
export const LOGIN_VARIABLES = 'ELASTICSEARCH_API_KEY, or ELASTICSEARCH_USERNAME and ELASTICSEARCH_PASSWORD';
