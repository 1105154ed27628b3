# Learning, and keeping track of oneself.
course:
  like: sorted item
  names: course, lesson, training program, training course, degree
  hints: e-learning, elearning, lms, online learning, learning platform, education, educational, academy, institute, training, university, college, bootcamp
  who: learners
  staff: instructors
  org: the provider
  tasks: enrolments
  search: title, topic
  kinds: beginner, advanced, certificate programmes
  find: a catalogue by subject and level, search by title or topic + filters for price and duration, learning paths
  shows: description, syllabus, instructor, duration, price + prerequisites, reviews, a preview
  post: a title, description, lessons, materials, price + quizzes, a schedule
  does: enrol online, follow the lessons, take quizzes, earn a certificate + join discussions, attend live sessions
  apply: name and contact details, the course, start date + prior education, payment
  book: =apply
  buy: online payment, instant access, a receipt + subscriptions, discount codes
  figures: lessons completed, quiz scores, time spent + certificates, comparison with the class
  account: a profile, enrolled courses, progress and scores + certificates, payments
  backoffice: courses and materials, enrolments, assignments and grades + announcements, learner reports
  match: goals, current level, interests + past courses
  usual: find, shows, does, includes, account, backoffice
  compare: content, level, duration, price + ratings, certificates
  includes:
    learning materials: video lessons, readings, quizzes + assignments, live classes
tutor:
  like: expert
  names: tutor, =teachers, instructor
  hints: tutoring
  who: students
  search: subject, level
  filters: price, rating, availability
  profile: none
  shows: subjects, qualifications, experience, hourly rate, free time slots + reviews, a video introduction
  book: subject, date and time, online or in person, payment + a trial lesson, weekly lessons
  usual: find, shows, book, includes, account
  includes:
    lesson tools: video calls, shared files, messages + a whiteboard, homework
test:
  like: result
  names: exam, quiz, practice test, mock test, proficiency test, driving test
  hints: exam preparation, test prep, assessment, examination, question bank, revision
  who: learners
  staff: teachers
  download: none
  organise: none
  figures: scores, mistakes with explanations, weak topics, progress over time + readiness to pass, comparison with others
  post: questions, correct answers, a time limit, a pass mark + explanations, random order
  account: past attempts and scores, questions they got wrong, saved questions + a study plan, certificates
  backoffice: the question bank, test settings, results + learner accounts, imports
  usual: includes, figures, includes, account, backoffice
  includes:
    ways of practising: questions by topic, timed mock exams, retrying mistakes + flashcards, daily challenges
    question types: multiple choice, true or false, questions with pictures + written answers, video scenarios
language lesson:
  like: test
  names: flashcard
  hints: vocabulary, language learning, grammar, pronunciation, learn language, learn english, learn spanish, learn french, learn german, learn japanese, learn chinese, learn korean, learn italian, learn a language, foreign language
  figures: words learned, accuracy, daily streak + time spent, level reached
  post: a front and a back, a deck + pictures, audio
  account: their level, word lists, progress + daily goals, badges
  backoffice: lessons, word lists, learner accounts + statistics
  includes:
    kinds of exercises: flashcards with spaced repetition, multiple choice, listening + speaking, writing, games
    skill levels: beginner, intermediate, advanced + a placement test, exam preparation
exercise set:
  like: test
  names: typing test, math problem
  hints: math, maths, mathematics, typing, spelling, arithmetic
  includes:
    kinds of exercises: short lessons, practice with instant feedback, timed challenges + games, printable worksheets
    difficulty levels: beginner, intermediate, advanced + a level that adapts to the learner
assignment:
  like: record
  names: assignment
  hints: homework, coursework, classroom
  who: students
  staff: teachers
  tasks: <items>
  shows: title, instructions, subject, due date, attachments + a marking guide, grade and feedback
  stages: set, handed in, marked + late, sent back
  figures: grades, completion rates, late work + class averages
  roles: teachers, students, administrators + parents
scholarship:
  like: sorted item
  names: scholarship, grant
  who: applicants
  staff: reviewers
  tasks: applications
  kinds: merit, need, research
  filters: field, country, deadline
  shows: amount, who qualifies, deadline, documents needed + past winners
  apply: personal details, education, a statement, documents + references
  stages: submitted, under review, awarded, declined + shortlisted
  usual: find, shows, apply, stages, account
workout:
  like: log entry
  names: workout, =exercises, =runs
  hints: fitness, running, weightlifting, exercise
  shows: activity, date, duration, sets or distance, calories + heart rate, route, notes
  figures: workouts per week, personal bests, weight over time, progress towards goals + calories burned, streaks
  match: goal, fitness level, equipment, time available + injuries
  includes:
    training features: an exercise library, ready-made plans, personal goals + video guides, wearable sync
meal:
  like: log entry
  names: meal
  hints: what i eat, food intake, calorie, diet, nutrition, meal plan, weight loss
  shows: foods, portion size, time, calories, nutrients + a photo, water
  figures: daily calories against a goal, protein and fat and carbohydrates, weight over time + vitamins, weekly summaries
  manage: place them in a weekly plan, swap them, make a shopping list + reuse past weeks
  match: calorie goal, diet and allergies, tastes + budget
  includes:
    ways of logging food: searching a food database, own foods, recent meals + barcode scanning, photos
health reading:
  like: log entry
  names: symptom
  hints: blood pressure, glucose, sleep, health data, vital signs, health tracker, menstrual, health metrics
  shows: the measurement, value, date and time, notes + symptoms, medication taken
  figures: trends over time, averages, values out of range + a summary for the doctor
  includes:
    ways of adding readings: typing them in, importing a file + connected devices
dose:
  like: log entry
  hints: medication, pill, prescription
  shows: medicine, amount, schedule, taken or missed + stock left, side effects
  figures: doses taken and missed, a calendar view, supply left + a summary for the doctor
  alerts: a dose due, a missed dose, a refill needed + telling a carer
  usual: fields, alerts, figures, account
habit:
  like: log entry
  names: habit
  hints: goal tracker, routine, pomodoro
  shows: name, target, how often, daily check-ins + reminder time, notes
  figures: current streak, completion rate, a calendar view + best streak, trends
  includes:
    motivation features: streaks, reminders, milestones + badges, challenges with friends
diary entry:
  like: log entry
  names: journal entry
  hints: diary, journaling, my thoughts, mood, gratitude, meditation, mindfulness
  shows: date, text, mood, tags + photos, location
  figures: mood over time, entries per week, common tags + streaks
  includes:
    daily aids: writing prompts, reminders, a private lock + guided exercises, looking back a year
note:
  like: result
  names: =notes, bookmark
  hints: note-taking, notebook
  usual: includes, organise, includes, download
  includes:
    editing tools: formatted text, checklists, pictures, automatic saving + Markdown, links between notes, drawing
    sharing options: private by default, a read-only link + editing together, publishing
collection item:
  like: log entry
  hints: stamp collection, collector, wardrobe, pantry, shopping list
  shows: name, category, quantity, photo, notes + value, where it is kept
  figures: items by category, total value, recent additions + what is missing
coding lesson:
  like: course
  names: coding challenge, coding exercise
  hints: learn programming, teach programming, learn coding, teach coding, interactive tutorial
  usual: includes, includes, find, figures, account
  includes:
    programming languages: Python, JavaScript, HTML and CSS + Java, SQL
    practice tools: an editor in the browser, automatic checks, hints + worked solutions, projects
personality test:
  like: result
  names: personality test, aptitude test
  hints: self-assessment, psychological test
  download: none
  organise: none
  account: past results, unfinished tests, a profile + comparisons over time
  includes:
    question formats: agreement scales, multiple choice + picture choices, timed questions
    result details: a type or score, an explanation, strengths and advice + charts, a shareable card
simulation:
  like: result
  names: simulation, experiment
  hints: simulator, simulate
  includes:
    simulation controls: adjustable parameters, start and pause, reset + speed, preset scenarios
    result views: an animation, live charts, a table of values + runs side by side
reading log:
  like: log entry
  hints: my reading, reading tracker, reading habit
  who: readers
  shows: title and author, dates started and finished, pages read, rating + notes, quotes
  figures: books per month, pages read, progress to a yearly goal + favourite genres
