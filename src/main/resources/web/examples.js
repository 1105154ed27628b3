// Rough on purpose, and each in another style: a headline, a user story, a chat message, a clash.
export const examples = [
  {
    title: 'Delete projects in bulk',
    text: 'Let admins delete several projects at once from the project list.',
  },
  {
    title: 'Export invoices',
    text: 'As a bookkeeper, I want to export our invoices to CSV so that I can close the month.',
  },
  {
    title: 'Late deliveries',
    text: 'Hey, could we notify customers when their delivery is running late? It should go out quickly.',
  },
  {
    title: 'Inspections in the field',
    text: 'Inspectors must be able to edit reports offline. Everyone sees changes to a report in real time.',
  },
];
